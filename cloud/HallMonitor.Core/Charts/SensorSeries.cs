using HallMonitor.Core.Halls;
using HallMonitor.Core.Readings;

namespace HallMonitor.Core.Charts;

/// <summary>One sensor's readings between two times, calibrated and screened as for the verdict.</summary>
internal sealed class SensorSeries
{
    /// <summary>One missing reading is bridged, and two are a gap.</summary>
    private const double GapSteps = 2.5;

    private const int StepsLookedAt = 5;

    private readonly Reading[] _allValid;

    /// <param name="raw">All of them, since screening looks beyond the two times.</param>
    /// <param name="to">Is included.</param>
    public SensorSeries(Sensor sensor, Reading[] raw, DateTime from, DateTime to)
    {
        var readings = sensor.Calibrated(raw);
        var flags = Screening.Flags(sensor.Kind, readings);
        _allValid = Screening.Valid(readings, flags);
        Valid = _allValid.Between(from, to.AddTicks(1));
        LeftOut = [.. Screening.Flagged(flags).Where(i => readings[i].Time >= from && readings[i].Time <= to).Select(i => (readings[i], flags[i]))];
    }

    public ArraySegment<Reading> Valid { get; }

    public IReadOnlyList<(Reading Reading, Flag Flag)> LeftOut { get; }

    /// <summary>From the last reading before each to the first after it.</summary>
    public IEnumerable<(DateTime From, DateTime To)> Gaps()
    {
        for (var i = Valid.Offset + 1; i < Valid.Offset + Valid.Count; i++)
        {
            if (FollowsGap(i))
                yield return (_allValid[i - 1].Time, _allValid[i].Time);
        }
    }

    /// <summary>The valid readings thinned, with a null for each gap. The nearest reading beyond either end is added, so that the line reaches the edges.</summary>
    public IEnumerable<ThinnedPoint?> Line(int most)
    {
        var before = _allValid.Take(Math.Max(0, Valid.Offset - 1)..Valid.Offset).ToArray().Thinned(1);
        var after = _allValid.Skip(Valid.Offset + Valid.Count).Take(1).ToArray().Thinned(1);
        foreach (var (index, point) in before.Concat(Valid.AsSpan().Thinned(most)).Concat(after).Index())
        {
            if (index > 0 && FollowsGap(_allValid.IndexFrom(point.Time)))
                yield return null;
            yield return point;
        }
    }

    /// <summary>Judged by the slower of the usual steps on its two sides, since a logger's interval can be changed.</summary>
    private bool FollowsGap(int index)
    {
        long StepTo(int i) => _allValid[i].Time.Ticks - _allValid[i - 1].Time.Ticks;
        bool IsUsualFrom(int first)
        {
            var (steps, alike) = (0, 0);
            for (var i = Math.Max(1, first); i < Math.Min(_allValid.Length, first + StepsLookedAt); i++, steps++)
                alike += GapSteps * StepTo(i) >= StepTo(index) ? 1 : 0;
            return 2 * alike > steps;
        }
        return !IsUsualFrom(index - StepsLookedAt) && !IsUsualFrom(index + 1);
    }
}
