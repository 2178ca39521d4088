using HallMonitor.Core.Assessment;
using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Core.Book;
using HallMonitor.Core.Readings;

namespace HallMonitor.Core.Inspections;

/// <summary>The events that call a special inspection by themselves. A change of use needs no call, since the book shows it.</summary>
internal static class SpecialInspections
{
    /// <summary>One snowy spell, one season's drying, and one movement of the gauges call one inspection each. A change of frequency ends with its inspection.</summary>
    private static readonly TimeSpan SnowSpell = TimeSpan.FromDays(60), MoistureSpell = TimeSpan.FromDays(365), GaugeSpell = TimeSpan.FromDays(90);

    /// <summary>As long as a daily reading of snow counts.</summary>
    private static readonly TimeSpan SameSnow = TimeSpan.FromHours(36);

    /// <summary>Those that the book does not hold yet.</summary>
    public static IEnumerable<SpecialInspectionCalled> CalledBy(HallAssessment assessment, HallBook book)
    {
        bool IsNew(SpecialCause cause, TimeSpan spell) => !assessment.Inspections.Due.Any(due => due.Cause == cause)
            && !book.All<SpecialInspectionCalled>().Any(call => call.Record.Cause == cause && assessment.At - call.Time < spell);

        if (assessment.Snow is { Load.KnM2: > 0, Finding.Status: Status.Act } snow && IsNew(SpecialCause.HeavySnow, SnowSpell))
            yield return new(SpecialCause.HeavySnow, snow.Finding.Message);
        else if (!assessment.Inspections.Due.Any(due => due.Cause == SpecialCause.HeavySnow) && MissedSnow(assessment, book) is { } peak)
            yield return new(SpecialCause.HeavySnow, Describe(assessment, peak));
        foreach (var group in assessment.Groups.Where(group => group.Finding is { CallsSpecialInspection: true, Accepted: null }).DistinctBy(group => CauseOf(group.Finding)))
        {
            var cause = CauseOf(group.Finding);
            if (IsNew(cause, cause switch { SpecialCause.MoistureShock => MoistureSpell, SpecialCause.ChangedFrequency => TimeSpan.Zero, _ => GaugeSpell }))
                yield return new(cause, group.Sentence);
        }
    }

    private static SpecialCause CauseOf(Finding finding) => finding.Kind switch
    {
        FindingKind.Vibration => SpecialCause.ChangedFrequency,
        FindingKind.Deformation or FindingKind.Crack => SpecialCause.UnexplainedDeformation,
        _ => SpecialCause.MoistureShock,
    };

    /// <summary>All in the book by which past snow needs no call. If it changes, that snow has to be looked at again.</summary>
    public static string SnowSeenTo(HallBook book, DateTime at)
    {
        var plan = InspectionPlan.Of(book, at);
        return $"{plan.LastLookedAt} {plan.Due.Any(due => due.Cause == SpecialCause.HeavySnow)} {book.All<SpecialInspectionCalled>().Count(call => call.Record.Cause == SpecialCause.HeavySnow)}";
    }

    /// <summary>The heaviest snow of the last year that had gone again when its readings arrived, as in a gateway's backlog, and that no call or inspection has followed.</summary>
    private static SnowLoad? MissedSnow(HallAssessment assessment, HallBook book)
    {
        var (hall, snow) = (assessment.Hall, assessment.Snow);
        var called = book.All<SpecialInspectionCalled>().LastOrDefault(call => call.Record.Cause == SpecialCause.HeavySnow)?.Time;

        // The ground knows only of the last clearing, so it says nothing of the roof before that.
        var cleared = book.All<RoofCleared>().Max(entry => (DateTime?)entry.Record.At);
        return (
            from source in snow.Sources
            where source.Rank != SnowRank.Weather
            from load in source.History
            where load.Time >= assessment.WorkedOutFrom && load.KnM2 > 0 && snow.UtilisationOf(load) >= hall.Thresholds.SnowAct && load.Time > assessment.At.AddYears(-1)
            where !(load.Time < called + SnowSpell) && !(hall.DayOf(load.Time) <= assessment.Inspections.LastLookedAt) && !(source.Record.Sensor.IsOutside && load.Time <= cleared)
            where !snow.Sources.Any(better => better.Rank < source.Rank && better.Record.Valid.HasReadingNear(load.Time, SameSnow))
            orderby load.UpperKnM2 descending
            select (SnowLoad?)load).FirstOrDefault();
    }

    private static Phrase Describe(HallAssessment assessment, SnowLoad peak)
    {
        var (then, pct) = (assessment.Hall.Show(peak.Time), 100 * assessment.Snow.UtilisationOf(peak));
        return T($"On {then} the snow used up to {pct:0} % of what the roof may carry.", $"Am {then} erreichte der Schnee bis zu {pct:0} % der zulässigen Last.");
    }
}
