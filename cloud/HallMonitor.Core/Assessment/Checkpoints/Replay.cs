using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Core.Book;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Inspections;
using HallMonitor.Core.Observed;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Loads;
using HallMonitor.Protocol;

namespace HallMonitor.Core.Assessment.Checkpoints;

/// <summary>
/// A hall's findings as a run from the start gives them, from its checkpoint and the readings since. The results lack what only pages and reports show.
/// An edit, an import, a measurement by hand or a late reading makes the checkpoint unfit, and the hall is then assessed from the start once.
/// </summary>
/// <param name="marks">Read before this, so that no checkpoint passes for newer than its readings.</param>
internal sealed class Replay(Portfolio portfolio, HallBook book, ReadingMarks marks, DateTime at)
{
    private static readonly TimeSpan Renewal = TimeSpan.FromDays(7);

    private readonly List<Entry<SnowRecord>> _byHand = [.. book.All<SnowRecord>()];
    private Checkpoint? _next;

    private Hall Hall => book.Hall;

    /// <summary>Only for gauges and modes does a checkpoint keep anything that the weather has gone into.</summary>
    private string Basis => field ??= string.Join<object?>(' ',
    [
        book.Revision.Entry.Hash, marks.Imports, marks.Late, SpecialInspections.SnowSeenTo(book, at),
        Hall.Sensors.Any(sensor => sensor.Kind.FeelsLoad() || sensor.Kind == SensorKind.Acceleration) ? StoredWeather.State(portfolio.Observations, Hall)?.Backfilled?.Ticks : null,
        .. _byHand.Where(entry => entry.Record.At <= at).Select(entry => entry.Number),
    ]);

    public static bool TellsOfSnow(Sensor sensor) => sensor.Kind.MeasuresSnow() || sensor is { Kind: SensorKind.Precipitation } or { Kind: SensorKind.AirTemperature, IsOutside: true };

    public HallAssessment Assess() => Run(Hall, portfolio.Observed(Hall, at), isWhole: true, readings => Assessor.Assess(Hall, readings, book));

    /// <summary>The snow's finding against a limit that is known. It says nothing of anything else.</summary>
    public HallAssessment AssessSnow(SnowLimit limit)
    {
        // Gauges need the wood's climate too.
        var hasGauges = Hall.Sensors.Any(sensor => sensor.Kind.FeelsLoad());
        var part = Hall with { Sensors = [.. Hall.Sensors.Where(sensor => hasGauges ? sensor.Kind != SensorKind.Acceleration : TellsOfSnow(sensor))] };
        return Run(part, new() { Weather = StoredWeather.Read(portfolio.Observations, Hall, at) }, isWhole: false, readings =>
        {
            var snow = SnowAssessment.Of(Hall, readings, limit);
            return new(Hall, at, CodeSnow.At(Hall.Site), snow, [], readings.All, InspectionPlan.Of(book, at), [snow.Finding]);
        });
    }

    /// <summary>Once the assessment has been acted on, since the next will not look again at what lies before the checkpoint.</summary>
    public void KeepCheckpoint()
    {
        try
        {
            if (_next is not null)
                portfolio.Checkpoints.Put(Hall.Id, _next.ToBytes());
        }
        catch (Exception e) when (Failures.IsOfStore(e))
        {
            // The verdict stands, and the next one only takes longer.
        }
    }

    private HallAssessment Run(Hall hall, Observations observed, bool isWhole, Func<HallReadings, HallAssessment> assess)
    {
        HallAssessment From(Checkpoint? known)
        {
            var past = new Past(known);
            var windows = hall.Sensors.ToDictionary(sensor => sensor.Id, sensor => known?.Get<Window>($"window {sensor.Id}")[0]);
            var readings = new HallReadings(hall, sensor => portfolio.Readings.Read(hall.Id, sensor.Id, windows[sensor.Id]?.From ?? default), at, marks.LiveSensors,
                _byHand.ConvertAll(entry => entry.Record), past, sensor => windows[sensor.Id]?.FirstValid)
            { Observed = observed };
            if (known is not null && readings.All.Any(record => !windows[record.Sensor.Id]!.Value.Fits(record, known.Horizon)))
                throw new CheckpointUnfitException();
            if (isWhole && Window.Horizon(readings) is var horizon && !(horizon - known?.Horizon < Renewal))
                past.Next = new(Basis, horizon);

            var assessment = assess(readings);
            if (known is not null && SnowMemory.Start(assessment.Snow, known.Horizon) < known.Get<DateTime>("snow")[0])
                throw new CheckpointUnfitException();
            if ((_next = past.Next) is not null)
                PutWindows(_next, readings, SnowMemory.Start(assessment.Snow, _next.Horizon), windows);
            return assessment with { WorkedOutFrom = past.From };
        }

        try
        {
            return From(Checkpoint.Parse(portfolio.Checkpoints.Read(hall.Id), Basis));
        }
        catch (CheckpointUnfitException)
        {
            return From(null);
        }
    }

    private static void PutWindows(Checkpoint next, HallReadings readings, DateTime snowStart, Dictionary<string, Window?> former)
    {
        var start = Window.CommonStart(readings, next.Horizon);
        next.Put("snow", [snowStart]);
        foreach (var record in readings.All)
            next.Put($"window {record.Sensor.Id}", [Window.Of(record, TellsOfSnow(record.Sensor) && snowStart < start ? snowStart : start, next.Horizon, former[record.Sensor.Id])]);
    }
}
