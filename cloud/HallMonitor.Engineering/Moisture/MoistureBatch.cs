using System.Runtime.Intrinsics;

namespace HallMonitor.Engineering.Moisture;

/// <summary>A piece of wood under both models that can warn.</summary>
/// <param name="OffsetPct">By which it is wetter than the isotherm says.</param>
internal sealed record WoodRuns(MoistureRun Hourly, DailyMeanRun OnDailyMeans, double OffsetPct)
{
    public WoodRuns(double widthMm, double initialPct, MoistureParameters parameters, double offsetPct = 0)
        : this(new(widthMm, initialPct, parameters), new(widthMm, initialPct, parameters), offsetPct)
    {
    }
}

/// <summary>Takes up to <see cref="CrossSection.Lanes.Count"/> pieces of wood through one climate together.</summary>
internal sealed class MoistureBatch(IReadOnlyList<WoodRuns> woods)
{
    private static readonly Vector512<double> Lowest = Vector512.Create(double.MinValue);

    private readonly CrossSection.Lanes _hourly = new([.. woods.Select(wood => wood.Hourly.Section)]), _daily = new([.. woods.Select(wood => wood.OnDailyMeans.Section)]);
    private readonly Vector512<double> _offsetsPct = CrossSection.Lanes.Of([.. woods.Select(wood => wood.OffsetPct)]);
    private readonly WoodRuns[] _woods = [.. woods];
    private readonly double[] _meansPct = new double[woods.Count];
    private Vector512<double> _surfaceMpa = Lowest, _coreMpa = Lowest, _wettestPct = Lowest, _driestPct = -Lowest;

    /// <summary>One step of up to an hour.</summary>
    public void Advance(double hours, double equilibriumPct)
    {
        _hourly.Advance(hours, Vector512.Create(equilibriumPct) + _offsetsPct);
        (_surfaceMpa, _coreMpa) = (Vector512.Max(_surfaceMpa, _hourly.SurfaceStressMpa), Vector512.Max(_coreMpa, _hourly.CoreStressMpa));
        (_driestPct, _wettestPct) = (Vector512.Min(_driestPct, _hourly.OuterPct), Vector512.Max(_wettestPct, _hourly.OuterPct));

        var isDayFull = false;
        for (var i = 0; i < _woods.Length; i++)
            isDayFull = _woods[i].OnDailyMeans.Gather(hours, equilibriumPct + _woods[i].OffsetPct, out _meansPct[i]);
        if (!isDayFull)
            return;
        var meansPct = CrossSection.Lanes.Of(_meansPct);
        for (var step = 0; step < DailyMeanRun.StepsADay; step++)
            _daily.Advance(24.0 / DailyMeanRun.StepsADay, meansPct);
        _daily.Store();
        foreach (var wood in _woods)
            wood.OnDailyMeans.NoteExtremes();
    }

    /// <summary>Brings the runs up to date, after at least one step.</summary>
    /// <returns>For each, the greatest stresses of the hourly run since the last call.</returns>
    public (double SurfaceMpa, double CoreMpa)[] Store()
    {
        _hourly.Store();
        var greatest = new (double, double)[_woods.Length];
        for (var i = 0; i < _woods.Length; i++)
        {
            _woods[i].Hourly.Note(_surfaceMpa[i], _coreMpa[i], _driestPct[i], _wettestPct[i]);
            greatest[i] = (_surfaceMpa[i], _coreMpa[i]);
        }

        (_surfaceMpa, _coreMpa, _wettestPct, _driestPct) = (Lowest, Lowest, Lowest, -Lowest);
        return greatest;
    }
}
