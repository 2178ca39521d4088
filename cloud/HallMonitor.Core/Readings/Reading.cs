using System.Runtime.InteropServices;

namespace HallMonitor.Core.Readings;

/// <param name="Time">UTC, to the millisecond.</param>
/// <param name="Value">In the stored unit of its sensor's kind.</param>
internal readonly record struct Reading(DateTime Time, double Value);

internal readonly record struct SensorReading(string Sensor, Reading Reading);

/// <summary>Look-ups in readings that are sorted by time.</summary>
internal static class Series
{
    /// <summary>The index of the first reading at or after the time; the length if there is none.</summary>
    public static int IndexFrom(this Reading[] readings, DateTime time)
    {
        var (low, high) = (0, readings.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = readings[middle].Time < time ? (middle + 1, high) : (low, middle);
        }
        return low;
    }

    /// <summary>From the first time up to, but without, the second.</summary>
    public static ArraySegment<Reading> Between(this Reading[] readings, DateTime from, DateTime to)
    {
        var first = readings.IndexFrom(from);
        return new(readings, first, Math.Max(0, readings.IndexFrom(to) - first));
    }

    /// <summary>The value on the line between the two readings round the time, and level beyond the ends.</summary>
    public static double ValueAt(this Reading[] readings, DateTime time)
    {
        var next = readings.IndexFrom(time);
        if (next == 0 || next == readings.Length)
            return readings[Math.Min(next, readings.Length - 1)].Value;
        var (before, after) = (readings[next - 1], readings[next]);
        return double.Lerp(before.Value, after.Value, (time - before.Time) / (after.Time - before.Time));
    }

    public static bool HasReadingNear(this Reading[] readings, DateTime time, TimeSpan within) =>
        readings.IndexFrom(time - within) is var first && first < readings.Length && readings[first].Time <= time + within;

    public static double Mean(this ArraySegment<Reading> readings)
    {
        var sum = 0.0;
        foreach (var reading in readings.AsSpan())
            sum += reading.Value;
        return sum / readings.Count;
    }

    /// <summary>Those of each UTC day that has any.</summary>
    public static IEnumerable<ArraySegment<Reading>> Days(this Reading[] readings)
    {
        for (var first = 0; first < readings.Length;)
        {
            var day = readings.Between(readings[first].Time, readings[first].Time.Date.AddDays(1));
            yield return day;
            first += day.Count;
        }
    }

    public static SortedList<DateOnly, double> DailyMeans(this Reading[] readings) => ByDay(readings.Days(), day => (DateOnly.FromDateTime(day[0].Time), day.Mean()));

    /// <param name="items">In the order of their days.</param>
    public static SortedList<DateOnly, double> ByDay<T>(IEnumerable<T> items, Func<T, (DateOnly Day, double Value)> of)
    {
        var daily = new SortedList<DateOnly, double>(items.TryGetNonEnumeratedCount(out var count) ? count : 0);
        foreach (var (day, value) in items.Select(of))
            daily.Add(day, value);
        return daily;
    }

    /// <summary>With both days. It looks from the end, where the days that are asked for lie.</summary>
    public static IEnumerable<KeyValuePair<DateOnly, double>> Between(this SortedList<DateOnly, double> daily, DateOnly first, DateOnly last)
    {
        var index = daily.Count;
        while (index > 0 && daily.GetKeyAtIndex(index - 1) >= first)
            index--;
        for (; index < daily.Count && daily.GetKeyAtIndex(index) <= last; index++)
            yield return new(daily.GetKeyAtIndex(index), daily.GetValueAtIndex(index));
    }

    /// <summary>Sorted, with the first of any readings that share a time, as in the store.</summary>
    public static Reading[] InOrder(List<Reading> readings) => IsInOrder(CollectionsMarshal.AsSpan(readings)) ? [.. readings] : [.. readings.DistinctBy(r => r.Time).OrderBy(r => r.Time)];

    /// <summary>And no two share a time.</summary>
    public static bool IsInOrder(ReadOnlySpan<Reading> readings)
    {
        for (var i = 1; i < readings.Length; i++)
        {
            if (readings[i].Time <= readings[i - 1].Time)
                return false;
        }

        return true;
    }

    public static Reading[] Joined(List<Reading[]> pages)
    {
        var (all, count) = (GC.AllocateUninitializedArray<Reading>(pages.Sum(page => page.Length)), 0);
        foreach (var page in pages)
        {
            page.CopyTo(all, count);
            count += page.Length;
        }

        return all;
    }
}
