using MathNet.Numerics.Statistics;

namespace HallMonitor.Engineering.Gauges;

/// <param name="Excess">Over the baseline: the load's signal, or on a bare roof what nothing explains.</param>
/// <param name="Sd">Of the excess.</param>
/// <param name="Zeroed">When the zero was last renewed.</param>
internal sealed record GaugePoint(GaugeDay Day, double Excess, double Sd, DateTime Zeroed, Fit Fit)
{
    public DateTime Time => Day.Time;

    public bool IsFitted => Zeroed == Time;

    /// <summary>How far the zero has risen on other sensors' word alone. Snow that gathers slowly on a dead scale would hide in it.</summary>
    public double Unproven { get; init; }
}

internal enum ChangeKind { Step, Drift }

/// <summary>A change that neither load nor climate explains, in the gauge's unit.</summary>
/// <param name="IsConfirmed">It has lasted. Until then it only widens the range.</param>
internal sealed record GaugeChange(ChangeKind Kind, DateTime From, DateTime To, double Size, bool IsConfirmed = true)
{
    /// <summary>It shows in the mean of a pair, which bending does not move.</summary>
    public bool IsOfOneEdge { get; init; }
}

/// <summary>A gauge followed from its first bare day.</summary>
internal sealed class GaugeTrack
{
    /// <summary>Rain water, wind and a hoist have gone again by then.</summary>
    public const int DaysToConfirm = 3;

    public const double StepSd = 5;

    /// <summary>So much of a winter's greatest load may stay as creep; and by so many points a hall's timber may swing in a year.</summary>
    private const double CreepShare = 0.2, SeasonalPct = 3;

    /// <summary>Younger coefficients cannot be carried into another season. And the creep of a winter before the first zero may still be going back.</summary>
    private static readonly TimeSpan TimeToLearn = TimeSpan.FromDays(90);

    private readonly List<GaugePoint> _points;
    private readonly List<GaugeChange> _steps;

    private GaugeTrack(GaugeTraits traits, List<GaugeDay> days, double noise)
    {
        var walk = new GaugeWalk(traits, days, noise);
        (Traits, Noise, Baseline, _points, _steps) = (traits, noise, walk.Baseline, new(days.Count), walk.Steps);
        var (proven, unproven) = (default(Fit), 0.0);
        foreach (var day in days)
        {
            var (excess, sd, isLearnt) = walk.Take(day);
            var fit = Baseline.Snapshot();
            if (isLearnt)
            {
                proven = day.Roof == RoofState.Bare ? fit : proven ?? fit;
                unproven = Math.Max(0, Baseline.Expected - proven.ExpectedOn(fit));
            }
            _points.Add(new(day, excess, sd, walk.Zeroed, fit) { Unproven = unproven });
        }
    }

    public GaugeTraits Traits { get; }

    /// <summary>The scatter from day to day that the baseline leaves.</summary>
    public double Noise { get; }

    /// <summary>As last fitted.</summary>
    public Baseline Baseline { get; }

    /// <summary>Not empty.</summary>
    public IReadOnlyList<GaugePoint> Points => _points;

    /// <summary>Those on a bare roof, and those under snow.</summary>
    public IReadOnlyList<GaugeChange> Steps => field ??=
    [
        .. _steps.Concat(StepsUnderSnow()).Concat(Jolts()).Aggregate(new List<GaugeChange>(), (distinct, step) =>
            distinct.Exists(other => other.IsConfirmed && other.Size * step.Size > 0 && other.From <= step.To && step.From <= other.To) ? distinct : [.. distinct, step]).OrderBy(step => step.From),
    ];

    /// <summary>Null if the roof was never bare for a day.</summary>
    /// <param name="days">In order of time.</param>
    public static GaugeTrack? Of(GaugeTraits traits, IEnumerable<GaugeDay> days)
    {
        if (days.SkipWhile(day => day.Roof == RoofState.MayHoldSnow || day.IsLatest).ToList() is not [_, ..] fromZero)
            return null;
        // A first pass, which doubts every day, finds how noisy the gauge is.
        var (walk, rough) = (new GaugeWalk(traits, fromZero, traits.LeastStep / 2), new List<double>());
        foreach (var day in fromZero)
        {
            if (walk.Take(day).Excess is var excess && day is { Roof: not RoofState.MayHoldSnow, IsLatest: false })
                rough.Add(excess);
        }
        var jumps = rough.Zip(rough.Skip(1), (a, b) => Math.Abs(b - a)).ToList();
        return new(traits, fromZero, jumps.Count < 10 ? traits.LeastStep / 3 : Math.Max(traits.LeastStep / 10, 1.4826 / Math.Sqrt(2) * jumps.Median()));
    }

    /// <summary>The reading's change since the first zero, without what temperature, moisture and creep explain.</summary>
    public double Compensated(GaugePoint point) => point.Day.Value - _points[0].Day.Value - _points[^1].Fit.Explained(_points[0].Fit, point.Fit);

    /// <summary>The steps that have lasted, and the first drift.</summary>
    public IEnumerable<GaugeChange> ChangesAfter(DateTime time) =>
        Steps.Where(step => step.IsConfirmed && step.From > time).Append(DriftAfter(time)).OfType<GaugeChange>().Where(change => change.Size > 0 || !Traits.IsAcrossGrain);

    public void Note(Working w)
    {
        w.Let("a_T", "fitted, for a kelvin", "angepasst, je Kelvin", Baseline.PerK, Traits.Unit);
        w.Let("a_u", "fitted, for a point of moisture", "angepasst, je Prozentpunkt Holzfeuchte", Baseline.PerPct, Traits.Unit);
        w.Let("σ_0", "scatter from day to day", "Streuung von Tag zu Tag", Noise, Traits.Unit);
        w.Let("Δ_step", "least step that is reported", "kleinster gemeldeter Sprung", Traits.LeastStep, Traits.Unit);
        w.Let("Δ_drift", T($"least drift in {Traits.DriftDays} days that is reported", $"kleinste gemeldete Drift in {Traits.DriftDays} Tagen"), Traits.LeastDrift, Traits.Unit);
        if (Traits.IsAcrossGrain)
        {
            w.Let("Δ", "change since the first day", "Änderung seit dem ersten Tag", _points[^1].Day.Value - _points[0].Day.Value, Traits.Unit);
            w.Let("Δ_rest", "Δ, less what temperature and moisture explain", "Δ ohne den Anteil von Temperatur und Feuchte", Compensated(_points[^1]), Traits.Unit);
        }
    }

    /// <summary>The first slow change of the zero after a time that is beyond creep. Steps are left out, since they are reported as such.</summary>
    private GaugeChange? DriftAfter(DateTime time)
    {
        // The middle one of five fitted days, so that no single day decides.
        var zeros = (
            from week in _points.Where(point => point.IsFitted && point.Time > time).Chunk(5)
            where week.Length == 5
            let point = week.OrderBy(point => Compensated(point) - StepsUntil(point)).ElementAt(2)
            select (Point: point, End: week[^1].Time, Level: point.Day.Value - StepsUntil(point))).ToList();
        // A slow change seeps into the coefficients, so it is also held against those from before it.
        return (
            from to in zeros
            from start in zeros.TakeWhile(zero => zero.End < to.End)
            where (to.End - start.End).TotalDays <= Traits.DriftDays
            from trial in new[] { (_points[^1].Fit, Sds: 2), (start.Point.Fit, Sds: 3) }
            let size = to.Level - start.Level - trial.Fit.Explained(start.Point.Fit, to.Point.Fit)
            where start.End - _points[0].Time >= TimeToLearn || (size > 0 && trial.Fit != start.Point.Fit)
            let beyond = (Traits.IsAcrossGrain ? size : Math.Abs(size)) - Traits.LeastDrift - Seasons(start.Point.Day, to.Point.Day)
            where beyond > 0 && beyond > trial.Sds * double.Hypot(Noise, trial.Fit.SdOfExplained(start.Point.Fit, to.Point.Fit)) + Creep(start.End, to.End)
            select new GaugeChange(ChangeKind.Drift, start.Point.Time, to.End, size)).FirstOrDefault();
    }

    /// <summary>What the seasons may do where no moisture is known. It is nothing after a whole year.</summary>
    private double Seasons(GaugeDay from, GaugeDay to) => from.KnowsMoisture && to.KnowsMoisture ? 0
        : SeasonalPct * Traits.PerPct.Size * Math.Abs(Math.Sin(Math.PI * (to.Time - from.Time).TotalDays / 365));

    private double StepsUntil(GaugePoint point) => _steps.Where(step => step.IsConfirmed && step.To <= point.Time).Sum(step => step.Size);

    /// <summary>What snow may have left between two times, or what earlier snow may have given back.</summary>
    private double Creep(DateTime from, DateTime to) => CreepShare
        * _points.Where(point => point.Day.Roof == RoofState.MayHoldSnow && point.Time > from.AddDays(-60) && point.Time < to).Select(point => point.Excess).Append(0).Max();

    /// <summary>Lasting changes that are more than snowfall, thaw or clearing allow. A day's mean spreads a step over two days.</summary>
    private IEnumerable<GaugeChange> StepsUnderSnow()
    {
        for (var i = 2; i < _points.Count && Traits.PerKnM2 > 0; i++)
        {
            var before = _points[i - 2];
            if (before.Day.Roof != RoofState.MayHoldSnow && _points[i].Day.Roof != RoofState.MayHoldSnow)
                continue;
            var (gain, loss, after) = (_points[i - 1].Day.MostGainKnM2, _points[i - 1].Day.MostLossKnM2, new List<GaugePoint>());
            foreach (var point in _points.Skip(i).Take(DaysToConfirm))
            {
                (gain, loss) = (gain + point.Day.MostGainKnM2, loss + point.Day.MostLossKnM2);
                var change = point.Excess - before.Excess;
                var margin = Math.Max(Traits.LeastStep, StepSd * Math.Sqrt(2) * Noise) + 2 * Math.Abs(point.Sd - before.Sd);
                if (Math.Abs(change) <= margin + Traits.PerKnM2 * (change > 0 ? gain : loss) || (after.Count > 0 && change * (after[0].Excess - before.Excess) < 0))
                    break;
                after.Add(point);
            }
            if (after.Count == DaysToConfirm || i + after.Count == _points.Count)
            {
                yield return new(ChangeKind.Step, _points[i - 1].Time, after[^1].Time, after[^1].Excess - before.Excess, after.Count(point => !point.Day.IsLatest) == DaysToConfirm);
                i += DaysToConfirm;
            }
        }
    }

    /// <summary>Rises within hours that stay, unless a thaw may have taken as much off. They show even while it snows.</summary>
    private IEnumerable<GaugeChange> Jolts() =>
        from i in Enumerable.Range(1, _points.Count - 1)
        let day = _points[i].Day
        where day.Roof == RoofState.MayHoldSnow && day.Jolt > Math.Max(Traits.LeastStep, StepSd * Noise)
        let after = _points.Skip(i + 1).Take(DaysToConfirm).Where(point => !point.Day.IsLatest).ToList()
        where after.Count == DaysToConfirm && after.Min(point => point.Excess) > day.Jolt
            && after.Min(point => point.Excess) - _points[i - 1].Excess + Traits.PerKnM2 * after.Sum(point => point.Day.MostLossKnM2) > day.Jolt
        select new GaugeChange(ChangeKind.Step, day.Time, after[^1].Time, day.Jolt);
}
