using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Reinforcement;

namespace HallMonitor.Core.Assessment.Moisture;

/// <summary>How far a member's core has dried since steel went in, which keeps it from shrinking.</summary>
/// <param name="Sensor">The electrode that says so; null for the model.</param>
/// <param name="CorePct">From that day on.</param>
internal sealed record CoreDrying(FastenerZone Zone, string? Sensor, double StartPct, SortedList<DateOnly, double> CorePct)
{
    private const double HysteresisPct = 0.5;

    /// <summary>Of the width. An electrode this deep speaks for the core.</summary>
    private const double CoreDepth = 0.25;

    public double DriedPct => StartPct - CorePct.Values[^1];

    public bool IsWatched => Reached(Restraint.WatchPct);

    public bool IsInDanger => Reached(Restraint.DangerPct);

    public Phrase Sentence
    {
        get
        {
            var start = Zone.CoreMoisturePct is not null || Zone.Installed == CorePct.Keys[0]
                ? T("the steel went in", "dem Einbau des Stahls")
                : T($"the readings began on {CorePct.Keys[0]}", $"dem Beginn der Messwerte am {CorePct.Keys[0]}");
            var by = Sensor is null ? Empty : T($", by sensor {Sensor}", $", laut Sensor {Sensor}");
            return DriedPct < 0.05 ? T($"Its core has not dried since {start}{by}.", $"Sein Kern ist seit {start} nicht getrocknet{by}.")
                : T($"Its core has dried by {DriedPct:0.0} points since {start}{by}.", $"Sein Kern ist seit {start} um {DriedPct:0.0} Prozentpunkte getrocknet{by}.");
        }
    }

    /// <summary>For each installation, by the model and by each electrode in the core.</summary>
    public static IEnumerable<CoreDrying> AllOf(MemberAssessment assessed, DateOnly today)
    {
        var (member, moisture) = (assessed.Member, assessed.Moisture);
        if (member.Reinforcement.Count == 0)
            yield break;
        var sources = moisture.Electrodes.Where(electrode => electrode.Sensor.DepthMm >= CoreDepth * member.WidthMm).Select(electrode => ((string?)electrode.Sensor.Id, electrode.Daily))
            .Concat(moisture.History is { } history ? [(null, history.CorePct)] : []).ToList();
        foreach (var zone in member.Reinforcement.Where(each => each.IsInPlace(today)).DistinctBy(each => (each.Installed, each.CoreMoisturePct)))
        {
            foreach (var (sensor, daily) in sources)
            {
                var since = Series.ByDay(daily.Between(zone.Installed ?? DateOnly.MinValue, DateOnly.MaxValue), day => (day.Key, day.Value));
                // An electrode that saw the day is held against itself, since its offset then cancels. For older steel, the first day of readings is the earliest there is.
                if (since.Count > 0)
                    yield return new(zone, sensor, (sensor is not null && since.Keys[0] == zone.Installed ? null : zone.CoreMoisturePct) ?? since.Values[0], since);
            }
        }
    }

    private bool Reached(double limitPct) => Trigger.IsOn(CorePct.Values.Select(pct => StartPct - pct), limitPct, limitPct - HysteresisPct);
}
