using HallMonitor.Core.Assessment.Moisture;
using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Core.Assessment.Structure;
using HallMonitor.Core.Assessment.Vibration;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Inspections;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Loads;

namespace HallMonitor.Core.Assessment;

internal sealed record MemberAssessment(Member Member, MemberCapacity Capacity, MemberMoisture Moisture);

/// <summary>A status with the one sentence and the one action that go with it.</summary>
internal sealed record Verdict(Status Status, Phrase Sentence, Phrase Action);

/// <summary>Findings that say the same of several members.</summary>
internal sealed record FindingGroup(Finding Finding, IReadOnlyList<string> Members)
{
    public Phrase Sentence => Members.Count == 0 || Finding.IsAboutNow ? Finding.Message : T($"{string.Join(", ", Members)}: {Finding.Message}");
}

/// <param name="Findings">The worst first.</param>
internal sealed record HallAssessment(
    Hall Hall, DateTime At, CodeSnow CodeSnow, SnowAssessment Snow, IReadOnlyList<MemberAssessment> Members,
    IReadOnlyList<SensorRecord> Sensors, InspectionPlan Inspections, IReadOnlyList<Finding> Findings)
{
    /// <summary>These are outside every method of the product.</summary>
    public static IReadOnlyList<Phrase> NeverChecked { get; } = [T("connections", "Verbindungen"), T("purlins", "Pfetten"), T("bracing", "Verbände")];

    /// <summary>One for each member that has accelerometers.</summary>
    public IReadOnlyList<MemberVibration> Vibration { get; init; } = [];

    /// <summary>What lies before is from a checkpoint, and an earlier assessment has dealt with it.</summary>
    public DateTime WorkedOutFrom { get; init; }

    public IReadOnlyList<FindingGroup> Groups { get; } =
        [.. Findings.GroupBy(f => f with { Member = null }, (_, same) => new FindingGroup(same.First(), [.. same.Select(f => f.Member).OfType<string>()]))];

    public Verdict Now => VerdictOf(Groups.First(g => g.Finding.IsAboutNow));

    public Verdict Structure => Groups.First(g => !g.Finding.IsAboutNow) is { Finding.Counts: not Status.Ok } worst ? VerdictOf(worst)
        : Findings.Any(f => f.Accepted is not null) ? new(Status.Ok,
            T("Nothing is open, apart from findings that an engineer has accepted.", "Außer Befunden, die ein Ingenieur akzeptiert hat, ist nichts offen."),
            T("Keep to the engineer's conditions.", "Halten Sie die Auflagen des Ingenieurs ein."))
        : new(Status.Ok, T($"The members that were checked carry the code's snow load of {CodeSnow.RoofKnM2:0.00} kN/m², and show no sign of harm.",
            $"Die nachgewiesenen Bauteile tragen die Normschneelast von {CodeSnow.RoofKnM2:0.00} kN/m² und zeigen keine Anzeichen von Schäden."), Finding.NothingToDo);

    public Status Status => Findings.Max(f => f.Counts);

    /// <inheritdoc cref="Hall.Frames"/>
    public IEnumerable<MemberAssessment> Frames => Members.Where(member => member.Member.Element is null);

    public Status StatusOf(Member member) => Findings.Where(f => f.Member == member.Id && !f.IsAboutNow).Select(f => f.Counts).DefaultIfEmpty().Max();

    private static Verdict VerdictOf(FindingGroup group) => new(group.Finding.Counts, group.Sentence, group.Finding.Action);
}
