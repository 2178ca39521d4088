using HallMonitor.Core.Alarms;
using HallMonitor.Core.Assessment;
using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Core.Book;
using HallMonitor.Core.Inspections;
using HallMonitor.Core.Readings;

namespace HallMonitor.Core.Watching;

/// <summary>What a summary was made from. If the stores hold anything else, it is behind.</summary>
/// <param name="Awaited">Sensors that are stale or have no readings, so that their next message changes the verdict.</param>
internal sealed record SummaryBasis(int LastEntry, long Imports, IReadOnlyList<string> Awaited, long AwaitedMessages)
{
    /// <summary>A glance has seen the snow's status or its sources change.</summary>
    public bool HasSnowChanged { get; init; }

    /// <summary>When the hall's weather had last changed.</summary>
    public DateTime? Weather { get; init; }

    /// <summary>The revision of the hall's modes.</summary>
    public long Modes { get; init; }

    public bool IsBehind(int lastEntry, ReadingMarks marks) => HasSnowChanged || (LastEntry, Imports) != (lastEntry, marks.Imports);
}

internal sealed record OpenAlarm(Status Status, bool IsAcknowledged);

/// <summary>The gist of a hall's last assessment. It is a cache: one that is missing or cannot be read is made anew.</summary>
internal sealed record HallSummary(string Hall, string Name, bool Simulated, DateTime At, SummaryBasis Basis, Verdict Snow, Verdict Structure)
{
    /// <summary>The worst of the findings on sensors and the forecast; null if there is none.</summary>
    public Verdict? Sensors { get; init; }

    public SnowLimit Limit { get; init; } = new(null, null, []);

    public double? SnowUpperKnM2 { get; init; }

    public GlanceMark? Glance { get; init; }

    public int OpenFindings { get; init; }

    public IReadOnlyList<OpenAlarm> Alarms { get; init; } = [];

    public IReadOnlyList<string> SilentSensors { get; init; } = [];

    public DueInspection? NextInspection { get; init; }

    public bool IsInspectionOverdue { get; init; }

    /// <summary>Why the last try failed. All else is then from the assessment before.</summary>
    public Phrase? Fault { get; init; }

    public DateTime? FaultSince { get; init; }

    /// <summary>For the first minutes, it is tried again as soon as the store answers.</summary>
    public bool IsFaultOfStore { get; init; }

    public static HallSummary Of(HallAssessment assessment, HallBook book, ReadingMarks marks)
    {
        static Verdict VerdictOf(Finding finding) => new(finding.Status, finding.Message, finding.Action);
        var (hall, next) = (assessment.Hall, assessment.Inspections.Due is [var first, ..] ? first : null);
        List<string> awaited = [.. assessment.Sensors.Where(record => record.State is SensorState.Stale or SensorState.NoReadings).Select(record => record.Sensor.Id)];
        return new(hall.Id, hall.Name, hall.Simulated, assessment.At, new(book.Entries[^1].Number, marks.Imports, awaited, marks.Of(awaited)), VerdictOf(assessment.Snow.Finding), assessment.Structure)
        {
            Sensors = assessment.Findings.Where(finding => finding.Kind is FindingKind.Sensor or FindingKind.Forecast).Select(VerdictOf).FirstOrDefault(),
            Limit = assessment.Snow.Limit,
            SnowUpperKnM2 = assessment.Snow.Load?.UpperKnM2,
            OpenFindings = OpenIn(assessment),
            Alarms = Alarm.OpenIn(book).ConvertAll(alarm => new OpenAlarm(alarm.Status, alarm.Acknowledged is not null)),
            SilentSensors = [.. assessment.Findings.Where(finding => AlarmCauses.IsSilent(assessment, finding)).Select(finding => finding.Sensor!)],
            NextInspection = next,
            IsInspectionOverdue = assessment.Inspections.Today > next?.Due,
        };
    }

    public static HallSummary None(string hall, string name, bool simulated)
    {
        var unknown = new Verdict(Status.Unknown, Empty, Empty);
        return new(hall, name, simulated, default, new(0, 0, [], 0), unknown, unknown);
    }

    /// <summary>As the hall's page lists them: once for members that are alike.</summary>
    public static int OpenIn(HallAssessment assessment) => assessment.Groups.Count(group => group.Finding.Counts != Status.Ok);
}

internal interface ISummaryStore
{
    /// <summary>By hall.</summary>
    IReadOnlyDictionary<string, HallSummary> All();

    HallSummary? Of(string hall);

    void Put(HallSummary summary);
}
