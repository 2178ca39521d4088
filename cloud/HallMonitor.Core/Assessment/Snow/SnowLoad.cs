using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Snow;

namespace HallMonitor.Core.Assessment.Snow;

/// <summary>The snow on the roof at one time, and its range.</summary>
internal readonly record struct SnowLoad(DateTime Time, double KnM2, double UpperKnM2)
{
    public double LowerKnM2 { get; init; } = Math.Max(0, 2 * KnM2 - UpperKnM2);

    public SnowWater Water => new(KnM2 / SnowWater.KnM2PerMm, UpperKnM2 / SnowWater.KnM2PerMm) { LowerMm = LowerKnM2 / SnowWater.KnM2PerMm };

    public static SnowLoad Of(DateTime time, SnowWater water) =>
        new(time, SnowWater.KnM2PerMm * water.Mm, SnowWater.KnM2PerMm * water.UpperMm) { LowerKnM2 = SnowWater.KnM2PerMm * water.LowerMm };
}

/// <summary>A UTC day's loads: their mean, and the greatest of the estimates and of the upper ends.</summary>
internal readonly record struct LoadDay(DateOnly Day, double MeanKnM2, double MostKnM2, double UpperKnM2)
{
    /// <param name="history">Sorted by time.</param>
    public static LoadDay[] AllIn(SnowLoad[] history)
    {
        var days = new List<LoadDay>();
        for (int first = 0, end = 0; first < history.Length; first = end)
        {
            while (end < history.Length && history[end].Time.Date == history[first].Time.Date)
                end++;
            var loads = new ArraySegment<SnowLoad>(history, first, end - first);
            days.Add(new(DateOnly.FromDateTime(loads[0].Time), loads.Average(load => load.KnM2), loads.Max(load => load.KnM2), loads.Max(load => load.UpperKnM2)));
        }
        return [.. days];
    }
}

/// <summary>The best first: the roof before the ground, and weight before depth.</summary>
internal enum SnowRank { RoofWeight, Gauges, RoofDepth, GroundWeight, GroundDepth, Weather }

/// <summary>The load on the roof as a girder's gauges feel it.</summary>
/// <param name="Record">Of the gauge whose readings end first.</param>
/// <param name="History">Not empty. Its range is as wide below the load as above it.</param>
internal sealed record FeltLoad(SensorRecord Record, Phrase Description, SnowLoad[] History);
