using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Moisture;
using HallMonitor.Protocol.Input;

namespace HallMonitor.Core.Assessment.Moisture;

/// <summary>The humidities that may be held from today, at last week's temperatures.</summary>
/// <param name="Pct">Null if none keeps the limits.</param>
/// <param name="Climate">That of the first member.</param>
internal sealed record SafeHumidity(AirClimate Climate, DryingPlanner Planner, (double DriestPct, double DampestPct)? Pct)
{
    public Phrase Sentence => Pct is var (driest, dampest)
        ? T($"At {Planner.AirC:0} °C, any steady humidity from {driest:0} to {dampest:0} % keeps the stress under its limits. To go further, go in steps. ",
            $"Bei {Planner.AirC:0} °C hält jede gleichbleibende Luftfeuchte von {driest:0} bis {dampest:0} % die Spannung unter den Grenzwerten. Darüber hinaus ändern Sie sie in Stufen. ")
            + T("This says nothing of mould or condensation.", "Über Schimmel und Tauwasser sagt das nichts.")
        : new DryingSchedule(0, []).Sentence;

    public Dictionary<DateOnly, double> LastYearPct => Climate.Humidity.Daily.TakeLast(365).ToDictionary();
}

/// <summary>Changes of climate that all of a hall's members can bear, under every model that can warn.</summary>
internal static class HallDrying
{
    /// <summary>No plant holds a humidity exactly, so a plan keeps a tenth below the thresholds.</summary>
    private const double ShareOfThresholds = 0.9;

    /// <summary>The outer layers, which a change strains first, follow the air within weeks.</summary>
    private const int RecentDays = 14;

    /// <summary>Those without recent air readings.</summary>
    public static List<MemberAssessment> Unmodelled(HallAssessment assessment) =>
        [.. assessment.Members.Where(member => !member.Moisture.IsCurrent || member.Moisture.History!.Climate.To < assessment.At.AddDays(-RecentDays))];

    /// <summary>Null unless every member has recent air readings.</summary>
    public static SafeHumidity? Today(HallAssessment assessment)
    {
        if (Unmodelled(assessment).Count > 0)
            return null;
        var climate = assessment.Members[0].Moisture.History!.Climate;
        double? LastWeek(SensorRecord? record) => record?.Valid.Between(climate.To.AddDays(-7), climate.To.AddTicks(1)) is { Count: > 0 } week ? week.Average(reading => reading.Value) : null;
        var airC = LastWeek(climate.Temperature) ?? climate.Temperature.Valid.ValueAt(climate.To);
        var planner = Planner(assessment, airC, LastWeek(climate.Surface) ?? airC, null);
        return new(climate, planner, planner.SafeRange());
    }

    /// <param name="woodPct">Today's, for members without recent air readings. They are taken to be even and free of stress.</param>
    public static DryingPlanner Planner(HallAssessment assessment, double airC, double timberC, double? woodPct)
    {
        var others = Unmodelled(assessment);
        if (others is [{ Member: var first }, ..] && woodPct is null)
        {
            throw new InputException(T($"There are no air readings for {first.Id} from the last two weeks. Measure the wood's moisture, and fill it in.",
                $"Für {first.Id} gibt es keine Luftmesswerte der letzten zwei Wochen. Messen Sie die Holzfeuchte, und tragen Sie sie ein."));
        }
        var limits = assessment.Hall.Thresholds;
        return new(
            [
                .. assessment.Members.Except(others).SelectMany(member => member.Moisture.Models).Distinct().SelectMany(model => model.States),
                .. others.Select(other => (other.Member.WidthMm, other.Member.Coated)).Distinct().Select(kind => new WoodState(new(kind.WidthMm, woodPct!.Value, MoistureParameters.For(kind.Coated)))),
            ],
            airC, timberC, ShareOfThresholds * limits.SurfaceStressMpa, ShareOfThresholds * limits.CoreStressMpa);
    }
}
