using HallMonitor.Core.Assessment.Snow;

namespace HallMonitor.Core.Assessment.Checkpoints;

/// <summary>How far back the snow's readings bear on its findings: a pack, a warning that holds and a dispute all end when the snow has gone.</summary>
internal static class SnowMemory
{
    /// <summary>The time before the horizon since which every source has once been bare, and since which all that still stands has happened.</summary>
    public static DateTime Start(SnowAssessment snow, DateTime horizon)
    {
        // A sensor that has seen the snow gone overrules an old measurement by hand, which the weather's model forgets after a year.
        bool IsForgotten(SnowSource source) => source.Record.Sensor.IsByHand && source.Last.Time < horizon.AddYears(-1) && !snow.Disagreements.Any(d => d.Heavy == source || d.Light == source)
            && snow.Sources.Any(other => other.Rank != SnowRank.Weather && BareBefore(other, horizon) > source.Last.Time.AddDays(1));
        var sources = snow.Sources.Where(source => !IsForgotten(source)).ToList();
        DateTime? cleared = sources.Exists(source => source.Rank is SnowRank.GroundWeight or SnowRank.GroundDepth) ? snow.Clearing?.At : null;
        var standing = sources.Select(source => source.Last.Time).Concat(snow.Disagreements.Select(d => d.Since)).Append(cleared ?? horizon).Append(horizon).Min();
        return sources.Select(source => BareBefore(source, standing) ?? (source.Rank == SnowRank.Weather ? source.History[0].Time : source.Record.FirstValid!.Value)).Append(standing).Min();
    }

    /// <summary>A scale or a gauge drifts round zero. The models for depth and weather start afresh only at zero itself.</summary>
    private static DateTime? BareBefore(SnowSource source, DateTime time) => Array.FindLastIndex(source.History, load => load.Time <= time
        && (source.Rank is SnowRank.RoofWeight or SnowRank.Gauges ? load.KnM2 < SnowAssessment.BareKnM2 : load.UpperKnM2 == 0)) is >= 0 and var index ? source.History[index].Time : null;
}
