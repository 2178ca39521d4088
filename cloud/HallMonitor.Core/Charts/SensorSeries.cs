using System.Runtime.CompilerServices;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Readings;

namespace HallMonitor.Core.Charts;

/// <summary>
/// One sensor's readings between two times, calibrated and screened as for the verdict. It goes through them once, and holds few.
/// The loops that each reading passes are marked to be optimised at once, since a server draws charts too seldom for the runtime to find them hot.
/// </summary>
internal sealed class SensorSeries
{
    private readonly List<(DateTime From, DateTime To)> _allGaps;
    private readonly Thinning _line, _rows;
    private Reading? _before, _first, _after;

    /// <param name="raw">All of them, since screening looks beyond the two times.</param>
    /// <param name="to">Is included. The points are spread up to it, so it should not lie far beyond the newest reading.</param>
    public SensorSeries(Sensor sensor, IEnumerable<Reading[]> raw, DateTime from, DateTime to, int mostPoints, int mostRows)
    {
        (_line, _rows) = (new(to, mostPoints), new(to, mostRows));
        var gaps = new Gaps();
        foreach (var readings in Screening.Pieces(sensor.Kind, raw.Select(sensor.Calibrated)))
        {
            var flags = Screening.Flags(sensor.Kind, readings);
            var valid = Screening.Valid(readings, flags);
            if (valid.Length < readings.Length)
                LeftOut.AddRange(Screening.Flagged(flags).Where(i => readings[i].Time >= from && readings[i].Time <= to).Select(i => (readings[i], flags[i])));
            Span = (Span?.First ?? readings[0].Time, readings[^1].Time);
            gaps.Add(valid);
            Take(valid, valid.Between(from, to.AddTicks(1)));
        }

        _allGaps = gaps.Finish();
    }

    /// <summary>Of all its readings, at any time. Null if it has none.</summary>
    public (DateTime First, DateTime Last)? Span { get; }

    /// <summary>Of the valid readings. The next three mean nothing if it is 0.</summary>
    public long Count { get; private set; }

    public Reading Lowest { get; private set; }

    public Reading Highest { get; private set; }

    public Reading Last { get; private set; }

    public List<(Reading Reading, Flag Flag)> LeftOut { get; } = [];

    /// <summary>From the last reading before each to the first after it.</summary>
    public List<(DateTime From, DateTime To)> Gaps => _allGaps.FindAll(gap => gap.From >= _first?.Time && gap.To <= Last.Time);

    public List<ThinnedPoint> Rows => _rows.Points();

    /// <summary>The valid readings thinned, with a null for each gap. The nearest reading beyond either end is added, so that the line reaches the edges.</summary>
    public IEnumerable<ThinnedPoint?> Line()
    {
        static ThinnedPoint[] Alone(Reading? reading) => reading is { } given ? [ThinnedPoint.Of(given)] : [];
        var afterGap = _allGaps.Select(gap => gap.To).ToHashSet();
        foreach (var (index, point) in Alone(_before).Concat(_line.Points()).Concat(Alone(_after)).Index())
        {
            if (index > 0 && afterGap.Contains(point.Time))
                yield return null;
            yield return point;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(Reading[] valid, ArraySegment<Reading> within)
    {
        _before = within.Offset > 0 ? valid[within.Offset - 1] : _before;
        _after ??= within.Offset + within.Count < valid.Length ? valid[within.Offset + within.Count] : null;
        if (within.Count == 0)
            return;
        var (lowest, highest) = Count == 0 ? (within[0], within[0]) : (Lowest, Highest);
        foreach (var reading in within.AsSpan())
        {
            if (reading.Value < lowest.Value)
                lowest = reading;
            if (reading.Value > highest.Value)
                highest = reading;
        }

        (_first, Lowest, Highest, Last, Count) = (_first ?? within[0], lowest, highest, within[^1], Count + within.Count);
        _line.Add(within);
        _rows.Add(within);
    }
}
