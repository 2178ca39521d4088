using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HallMonitor.Core.Readings;

namespace HallMonitor.Core.Charts;

/// <summary>Finds where readings are missing. A step is judged by the slower of the usual ones on its two sides, since a logger's interval can be changed.</summary>
internal sealed class Gaps
{
    /// <summary>One missing reading is bridged, and two are a gap.</summary>
    private const double GapSteps = 2.5;

    private const int StepsLookedAt = 5;

    private readonly List<(DateTime From, DateTime To)> _found = [];

    /// <summary>The readings that are still needed. The step to the one at <see cref="_next"/> is the first that has not been judged.</summary>
    private readonly List<Reading> _window = [];
    private int _next = 1;

    /// <summary>Later than all before.</summary>
    public void Add(ReadOnlySpan<Reading> readings)
    {
        _window.AddRange(readings);
        JudgeUpTo(_window.Count - StepsLookedAt);
        var done = Math.Max(0, _next - StepsLookedAt - 1);
        _window.RemoveRange(0, done);
        _next -= done;
    }

    /// <summary>From the last reading before each to the first after it.</summary>
    public List<(DateTime From, DateTime To)> Finish()
    {
        JudgeUpTo(_window.Count);
        return _found;
    }

    private static long StepTo(ReadOnlySpan<Reading> readings, int index) => readings[index].Time.Ticks - readings[index - 1].Time.Ticks;

    private static bool IsUsualFrom(ReadOnlySpan<Reading> readings, int first, long step)
    {
        var (steps, alike) = (0, 0);
        for (var i = Math.Max(1, first); i < Math.Min(readings.Length, first + StepsLookedAt); i++, steps++)
            alike += GapSteps * StepTo(readings, i) >= step ? 1 : 0;
        return 2 * alike > steps;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void JudgeUpTo(int end)
    {
        var readings = CollectionsMarshal.AsSpan(_window);
        var (before, steady) = (0L, 0);
        for (var i = _next; i < end; i++)
        {
            // Most steps are about as long as those just before them, which settles it.
            var step = StepTo(readings, i);
            (before, steady) = (step, 4 * step <= 5 * before ? steady + 1 : 0);
            if (2 * steady <= StepsLookedAt && !IsUsualFrom(readings, i - StepsLookedAt, step) && !IsUsualFrom(readings, i + 1, step))
                _found.Add((readings[i - 1].Time, readings[i].Time));
        }

        _next = Math.Max(_next, end);
    }
}
