using System.Runtime.CompilerServices;
using HallMonitor.Protocol;

namespace HallMonitor.Core.Readings;

internal enum Flag : byte
{
    [Words("gültig")] Valid,
    [Words("unmöglich")] Impossible,
    [Words("hängt")] Stuck,
    [Words("Ausreißer")] Spike,
}

/// <summary>Marks readings that must stay out of a verdict. It errs on the side of keeping: a real value that is filtered away could hide a danger.</summary>
internal static class Screening
{
    private const int FewestStuckReadings = 12;
    private static readonly TimeSpan LongestSpike = TimeSpan.FromHours(2);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Flag[] Flags(SensorKind kind, Reading[] readings)
    {
        var (min, max) = PossibleRange(kind);
        var flags = new Flag[readings.Length];
        for (var i = 0; i < flags.Length; i++)
            flags[i] = readings[i].Value >= min && readings[i].Value <= max ? Flag.Valid : Flag.Impossible;
        FlagSpikes(readings, flags, SpikeSize(kind));
        FlagStuck(kind, readings, flags);
        return flags;
    }

    /// <summary>The same readings, cut where the value changes a little. No spike or stuck run reaches across that, so each piece can be screened alone.</summary>
    public static IEnumerable<Reading[]> Pieces(SensorKind kind, IEnumerable<Reading[]> pages)
    {
        var (waiting, size) = (new List<Reading[]>(), SpikeSize(kind));
        foreach (var page in pages)
        {
            var cut = page.Length - 1;
            while (cut > 0 && !(Math.Abs(page[cut].Value - page[cut - 1].Value) is > 0 and var change && change <= size))
                cut--;
            if (cut > 0)
            {
                yield return [.. Series.Joined(waiting), .. page.AsSpan(0, cut)];
                waiting.Clear();
            }

            waiting.Add(cut > 0 ? page[cut..] : page);
        }

        if (Series.Joined(waiting) is [_, ..] rest)
            yield return rest;
    }

    /// <summary>The same array if all are valid.</summary>
    public static Reading[] Valid(Reading[] readings, Flag[] flags)
    {
        if (flags.AsSpan().Count(Flag.Valid) is var count && count == readings.Length)
            return readings;
        var valid = new Reading[count];
        for (int i = 0, next = 0; next < count; i++)
        {
            if (flags[i] == Flag.Valid)
                valid[next++] = readings[i];
        }

        return valid;
    }

    /// <summary>The places of those that are not valid.</summary>
    public static IEnumerable<int> Flagged(Flag[] flags)
    {
        for (var start = 0; flags.AsSpan(start).IndexOfAnyExcept(Flag.Valid) is >= 0 and var ahead; start += ahead + 1)
            yield return start + ahead;
    }

    public static bool CanStick(SensorKind kind, double value) => double.IsFinite(StillDays(kind, value));

    /// <summary>With room for a sensor's tolerance: a scale a little under zero, or a hygrometer a little over 100 %.</summary>
    public static (double Min, double Max) PossibleRange(SensorKind kind) => kind switch
    {
        SensorKind.AirTemperature or SensorKind.WoodTemperature => (-60, 80),
        SensorKind.RelativeHumidity => (1.5, 103),
        SensorKind.WoodMoisture => (1, 100),
        SensorKind.WoodResistance => (1e3, 1e13),
        SensorKind.Strain => (-20_000, 20_000),
        SensorKind.Deflection => (-2000, 2000),
        SensorKind.CrackWidth => (-5, 100),
        SensorKind.Acceleration => (-200, 200),
        SensorKind.SnowLoad => (-0.1, 30),
        SensorKind.SnowDepth => (-5, 1200),
        SensorKind.SnowWaterEquivalent => (-10, 3000),
        _ => (0, 600),
    };

    /// <summary>Rain and vibration come in spikes by nature.</summary>
    private static double SpikeSize(SensorKind kind) => kind switch
    {
        SensorKind.AirTemperature or SensorKind.WoodTemperature => 15,
        SensorKind.RelativeHumidity => 35,
        SensorKind.WoodMoisture => 5,
        SensorKind.SnowLoad => 0.3,
        SensorKind.SnowDepth => 20,
        SensorKind.SnowWaterEquivalent => 30,
        SensorKind.Strain => 1000,
        SensorKind.Deflection => 50,
        SensorKind.CrackWidth => 2,
        _ => double.PositiveInfinity,
    };

    /// <summary>How long a value may stay exactly the same. No snow, no rain and fog may last for ever.</summary>
    private static double StillDays(SensorKind kind, double value) => kind switch
    {
        SensorKind.RelativeHumidity when value >= 97 => double.PositiveInfinity,
        // A logger that gives whole numbers can rest for long in a conditioned hall.
        SensorKind.AirTemperature or SensorKind.WoodTemperature or SensorKind.RelativeHumidity => double.IsInteger(value) ? 14 : 3,
        SensorKind.SnowLoad => value > 0.05 ? 7 : double.PositiveInfinity,
        SensorKind.SnowWaterEquivalent or SensorKind.SnowDepth => value > 5 ? 30 : double.PositiveInfinity,
        SensorKind.Precipitation => value > 0 ? 14 : double.PositiveInfinity,
        SensorKind.Acceleration => 1,
        SensorKind.Strain or SensorKind.Deflection => 14,
        _ => 90,
    };

    /// <summary>A spike leaves both its neighbours, which agree and are near in time. So a step is none, nor is the newest reading.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FlagSpikes(Reading[] readings, Flag[] flags, double size)
    {
        for (var i = 1; i + 1 < readings.Length; i++)
        {
            if (Math.Abs(readings[i].Value - readings[i - 1].Value) <= size)
                continue;
            var (before, here, after) = (readings[i - 1], readings[i], readings[i + 1]);
            var jump = Math.Min(Math.Abs(here.Value - before.Value), Math.Abs(here.Value - after.Value));
            if (jump > size && Math.Abs(after.Value - before.Value) < jump / 4 && after.Time - before.Time <= LongestSpike
                && flags[i - 1] == Flag.Valid && flags[i] == Flag.Valid && flags[i + 1] == Flag.Valid)
            {
                flags[i] = Flag.Spike;
            }
        }
    }

    /// <summary>The first reading of a run stays valid, so that a warning which it gave stands.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FlagStuck(SensorKind kind, Reading[] readings, Flag[] flags)
    {
        for (int first = 0, end; first < readings.Length; first = end)
        {
            end = first + 1;
            while (end < readings.Length && readings[end].Value == readings[first].Value)
                end++;
            if (flags[first] == Flag.Valid && end - first >= FewestStuckReadings
                && (readings[end - 1].Time - readings[first].Time).TotalDays >= StillDays(kind, readings[first].Value))
            {
                Array.Fill(flags, Flag.Stuck, first + 1, end - first - 1);
            }
        }
    }
}
