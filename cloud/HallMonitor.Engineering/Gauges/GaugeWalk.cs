using MathNet.Numerics.Statistics;

namespace HallMonitor.Engineering.Gauges;

/// <summary>Takes a gauge's days in order, and decides of each whether the baseline may learn from it.</summary>
/// <param name="days">All that it will be given, of which the first is bare.</param>
internal sealed class GaugeWalk(GaugeTraits traits, List<GaugeDay> days, double noise)
{
    /// <summary>A small misfit is held against the old zero for so long, to see whether it grows into a step.</summary>
    private const int DaysOfDoubt = 14;

    private const double FitsWithinSd = 3;

    private readonly List<(GaugeDay Day, double Excess, double Sd)> _misfits = [];
    private bool _isReported;
    private double _load;

    public Baseline Baseline { get; } = new(traits, days[0], days.Exists(day => day.ElectrodePct is not null));

    /// <summary>Those that show as a run of misfits.</summary>
    public List<GaugeChange> Steps { get; } = [];

    public DateTime Zeroed { get; private set; } = days[0].Time;

    /// <returns>The excess over the baseline as it stood before that day.</returns>
    public (double Excess, double Sd, bool IsLearnt) Take(GaugeDay day)
    {
        Baseline.Advance(day, _load);
        var (excess, sd) = (day.Value - Baseline.Expected, Math.Sqrt(Baseline.Variance + noise * noise));
        // Snow explains more than the zero, but never less.
        var isMisfit = (day.Roof == RoofState.MayHoldSnow ? -excess : Math.Abs(excess)) > FitsWithinSd * sd;
        if (!isMisfit || (_misfits.Count > 0 && _misfits[0].Excess * excess < 0))
            ForgetMisfits();
        if (isMisfit)
        {
            _misfits.Add((day, excess, sd));
            if (!_isReported && StepInMisfits() is { } step && (step.IsConfirmed || day.IsLatest))
            {
                Steps.Add(step);
                _isReported = true;
            }
        }

        // More than the zero may be snow that a dead sensor misses, so only a thaw lets the zero rise far.
        var mayBeSnow = day.Roof == RoofState.MayHoldSnow || (day.Roof == RoofState.SaidBare && excess > (isMisfit ? 0 : Math.Max(traits.LeastStep, FitsWithinSd * noise)));
        var isLearnt = !day.IsLatest && !mayBeSnow && (!isMisfit || _isReported || _misfits.Count >= DaysOfDoubt);
        if (isLearnt)
        {
            Baseline.Learn(day.Value, noise, jump: isMisfit ? excess : 0);
            ForgetMisfits();
            Zeroed = day.Time;
        }
        _load = Zeroed == day.Time ? 0 : excess;
        return (excess, sd, isLearnt);
    }

    private void ForgetMisfits()
    {
        _misfits.Clear();
        _isReported = false;
    }

    private GaugeChange? StepInMisfits()
    {
        var beyond = _misfits[(_misfits.FindLastIndex(misfit => !(Math.Abs(misfit.Excess) > Math.Max(traits.LeastStep, GaugeTrack.StepSd * misfit.Sd))) + 1)..];
        return beyond.Count == 0 ? null : new(ChangeKind.Step, _misfits[0].Day.Time, _misfits[^1].Day.Time, beyond.Select(misfit => misfit.Excess).Median(),
            beyond.Count(misfit => !misfit.Day.IsLatest) >= GaugeTrack.DaysToConfirm);
    }
}
