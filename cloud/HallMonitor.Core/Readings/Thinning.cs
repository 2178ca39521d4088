using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace HallMonitor.Core.Readings;

/// <summary>Neighbouring readings as one point that keeps their peaks.</summary>
/// <param name="Time">Of the first of them.</param>
internal readonly record struct ThinnedPoint(DateTime Time, double Min, double Mean, double Max)
{
    public static ThinnedPoint Of(Reading reading) => new(reading.Time, reading.Value, reading.Value, reading.Value);
}

/// <summary>One point for each of at most so many equal stretches of time that holds a reading. Fewer readings stay as they are.</summary>
/// <param name="last">No reading is later.</param>
internal sealed class Thinning(DateTime last, int most)
{
    private readonly List<Reading> _few = [];
    private readonly List<ThinnedPoint> _points = [];
    private (long FirstTicks, long LengthTicks)? _stretches;
    private Stretch _open;

    /// <param name="pages">Sorted by time. They need not fit into memory together.</param>
    public static List<ThinnedPoint> Of(IEnumerable<Reading[]> pages, DateTime last, int most)
    {
        var thinning = new Thinning(last, most);
        foreach (var page in pages)
            thinning.Add(page);
        return thinning.Points();
    }

    /// <summary>Later than all before.</summary>
    public void Add(ReadOnlySpan<Reading> readings)
    {
        if (_stretches is null && _few.Count + readings.Length <= most)
        {
            _few.AddRange(readings);
            return;
        }

        if (_stretches is null)
        {
            var first = (_few.Count > 0 ? _few[0] : readings[0]).Time;
            _stretches = (first.Ticks, (last - first).Ticks / most + 1);
            Gather(CollectionsMarshal.AsSpan(_few));
        }

        Gather(readings);
    }

    public List<ThinnedPoint> Points() => _stretches is null ? _few.ConvertAll(ThinnedPoint.Of) : [.. _points, _open.Point];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(ReadOnlySpan<Reading> readings)
    {
        var (firstTicks, lengthTicks) = _stretches!.Value;
        var (start, endTicks, min, sum, max, count) = _open;
        foreach (var (time, value) in readings)
        {
            if (time.Ticks >= endTicks)
            {
                if (count > 0)
                    _points.Add(new Stretch(start, endTicks, min, sum, max, count).Point);
                (start, endTicks, min, sum, max, count) = (time, time.Ticks - (time.Ticks - firstTicks) % lengthTicks + lengthTicks, value, 0, value, 0);
            }

            (min, sum, max, count) = (double.MinNative(min, value), sum + value, double.MaxNative(max, value), count + 1);
        }

        _open = new(start, endTicks, min, sum, max, count);
    }

    private readonly record struct Stretch(DateTime Start, long EndTicks, double Min, double Sum, double Max, long Count)
    {
        public ThinnedPoint Point => new(Start, Min, Sum / Count, Max);
    }
}
