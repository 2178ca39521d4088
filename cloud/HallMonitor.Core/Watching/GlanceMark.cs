using HallMonitor.Core.Assessment;
using HallMonitor.Core.Assessment.Checkpoints;
using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Core.Book;
using HallMonitor.Core.Readings;
using HallMonitor.Protocol;

namespace HallMonitor.Core.Watching;

/// <summary>What the last look at the snow saw, and when the next is needed.</summary>
/// <param name="Fresh">How many sources of snow could be believed.</param>
/// <param name="Until">When that may change without a new message.</param>
internal sealed record GlanceMark(Status Status, int Fresh, IReadOnlyList<string> Sensors, long Messages, int LastEntry, DateTime? Until)
{
    /// <param name="marks">Read before the assessment, so that no message is marked as seen that was not.</param>
    public static GlanceMark Of(HallAssessment assessment, HallBook book, ReadingMarks marks)
    {
        var (snow, records) = (assessment.Snow, assessment.Sensors.Where(record => Replay.TellsOfSnow(record.Sensor) || record.Sensor.Kind.FeelsLoad()).ToList());
        var modelled = snow.Sources.Where(source => source is { IsCurrent: true, Rank: SnowRank.Gauges or SnowRank.Weather }).ToList();
        var fresh = snow.Sources.Where(source => source is { Record.IsFresh: true, Rank: not (SnowRank.Gauges or SnowRank.Weather) }).ToList();
        var until = fresh.Select(source => source.Record.Newest?.Time + source.Record.StaleAfter)
            .Concat(modelled.Select(source => (DateTime?)source.FreshUntil)).Concat(records.Select(record => record.NextReading)).Min();
        var sensors = records.ConvertAll(record => record.Sensor.Id);
        return new(snow.Finding.Status, modelled.Count + fresh.Count(source => !snow.Sources.Any(source.IsRefutedBy)), sensors, marks.Of(sensors), book.Entries[^1].Number, until);
    }

    public bool IsBehind(ReadingMarks marks, DateTime now) => Messages != marks.Of(Sensors) || now > Until;
}
