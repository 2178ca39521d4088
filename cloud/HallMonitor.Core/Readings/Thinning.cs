namespace HallMonitor.Core.Readings;

/// <summary>Neighbouring readings as one point that keeps their peaks.</summary>
/// <param name="Time">Of the first of them.</param>
internal readonly record struct ThinnedPoint(DateTime Time, double Min, double Mean, double Max);

internal static class Thinning
{
    /// <summary>One point for each of at most so many equal stretches of time that holds a reading. Fewer readings stay as they are.</summary>
    /// <param name="readings">Sorted by time.</param>
    public static List<ThinnedPoint> Thinned(this ReadOnlySpan<Reading> readings, int most)
    {
        if (readings.IsEmpty)
            return [];
        var stretches = new Stretches(readings[0].Time, readings[^1].Time, readings.Length <= most ? null : most);
        stretches.Add(readings);
        return stretches.Finish();
    }

    /// <summary>The same for readings that need not fit into memory together.</summary>
    /// <param name="last">No reading is later.</param>
    public static List<ThinnedPoint> Thinned(this IEnumerable<Reading[]> pages, DateTime last, int most)
    {
        var (first, stretches) = (new List<Reading>(), default(Stretches));
        foreach (var page in pages)
        {
            if (stretches is not null)
            {
                stretches.Add(page);
                continue;
            }

            first.AddRange(page);
            if (first.Count > most)
                (stretches = new(first[0].Time, last, most)).Add([.. first]);
        }

        return stretches?.Finish() ?? first.ToArray().Thinned(most);
    }

    /// <param name="count">Null for one to each reading.</param>
    private sealed class Stretches(DateTime first, DateTime last, int? count)
    {
        private readonly long _lengthTicks = (last - first).Ticks / count + 1 ?? 1;
        private readonly List<ThinnedPoint> _points = [];
        private (DateTime Time, long EndTicks, double Min, double Sum, double Max, long Count) _open;

        public void Add(ReadOnlySpan<Reading> readings)
        {
            var open = _open;
            foreach (var (time, value) in readings)
            {
                if (time.Ticks >= open.EndTicks)
                {
                    Close(open);
                    open = (time, time.Ticks - (time - first).Ticks % _lengthTicks + _lengthTicks, value, 0, value, 0);
                }

                (open.Min, open.Sum, open.Max, open.Count) = (double.MinNative(open.Min, value), open.Sum + value, double.MaxNative(open.Max, value), open.Count + 1);
            }

            _open = open;
        }

        public List<ThinnedPoint> Finish()
        {
            Close(_open);
            return _points;
        }

        private void Close((DateTime Time, long EndTicks, double Min, double Sum, double Max, long Count) open)
        {
            if (open.Count > 0)
                _points.Add(new(open.Time, open.Min, open.Sum / open.Count, open.Max));
        }
    }
}
