namespace HallMonitor.Engineering.Gauges;

/// <summary>The baseline as it stood on one day, so that what was known then can be tried on another.</summary>
internal sealed record Fit(double[] Inputs, double[] Coefficients, SmallCovariance Covariance)
{
    /// <summary>What these coefficients expect on another day.</summary>
    public double ExpectedOn(Fit day) => SmallCovariance.Dot(Coefficients, day.Inputs);

    /// <summary>The change that temperature, moisture and creep explain.</summary>
    public double Explained(Fit from, Fit to) => ExpectedOn(to) - ExpectedOn(from);

    public double SdOfExplained(Fit from, Fit to) => Math.Sqrt(Math.Max(0, Covariance.VarianceOf([.. to.Inputs.Zip(from.Inputs, (after, before) => after - before)])));
}

/// <summary>
/// What a gauge would read with no load: a zero that wanders, plus temperature, moisture and creep, each times a coefficient.
/// A Kalman filter fits them as bare days come, and its variance says how far they can be trusted since.
/// </summary>
internal sealed class Baseline
{
    public const string Source = "The baseline is a Kalman filter on temperature, moisture and creep (our model)";

    private const int Zero = 0, Trend = 1, Temperature = 2, Electrode = 3, Creep = 4, Bending = 5, Moisture = 6;

    /// <summary>The delayed part of the response to snow, which goes again after it.</summary>
    private const double CreepDays = 30, CreepShare = 0.12, CreepSd = 0.08;

    /// <summary>The part that stays is not taken off, but widens the range.</summary>
    private const double LastingCreepSd = 0.06;

    private const double TrendDays = 200;

    /// <summary>The face, the outer layers and the core follow the air with these delays. Their mix is fitted.</summary>
    private static readonly double[] MoistureDays = [3, 15, 60, 240];

    private readonly GaugeTraits _traits;
    private readonly double[] _inputs = new double[Moisture + MoistureDays.Length];
    private readonly double[] _state;
    private readonly SmallCovariance _covariance;
    private GaugeDay _first;
    private DateTime _time;
    private double _equilibriumPct, _mostCreep;

    /// <param name="first">A bare day.</param>
    public Baseline(GaugeTraits traits, GaugeDay first, bool hasElectrode)
    {
        (_traits, _first, _time, _inputs[Zero]) = (traits, first, first.Time, 1);
        var electrodeShare = hasElectrode ? 0.5 : 0;
        Prior[] priors =
        [
            new(first.Value, traits.LeastStep), new(0, TrendSd), traits.PerK, new(electrodeShare * traits.PerPct.Mean, traits.PerPct.Sd / 2),
            traits.PerKnM2 > 0 ? new(CreepShare, CreepSd) : default, new(0, 0.1),
            .. MoistureDays.Select(_ => new Prior((1 - electrodeShare) * traits.PerPct.Mean / MoistureDays.Length, traits.PerPct.Sd / 2)),
        ];
        _state = [.. priors.Select(prior => prior.Mean)];
        _covariance = new([.. priors.Select(prior => prior.Sd * prior.Sd)]);
    }

    public double Expected => SmallCovariance.Dot(_state, _inputs);

    public double Variance => _covariance.VarianceOf(_inputs);

    public double PerK => _state[Temperature];

    /// <summary>For a change that has reached the core.</summary>
    public double PerPct => (_first.ElectrodePct is null ? 0 : _state[Electrode]) + (_first.EquilibriumPct is null ? 0 : _state.Skip(Moisture).Sum());

    private double TrendSd => _traits.LeastStep / 200;

    public Fit Snapshot() => new([.. _inputs], [.. _state], _covariance.Copy());

    /// <param name="load">The signal of the load that has lain since the day before.</param>
    public void Advance(GaugeDay day, double load)
    {
        var days = (day.Time - _time).TotalDays;
        _time = day.Time;
        _first = _first with
        {
            TemperatureC = _first.TemperatureC ?? day.TemperatureC,
            EquilibriumPct = _first.EquilibriumPct ?? day.EquilibriumPct,
            ElectrodePct = _first.ElectrodePct ?? day.ElectrodePct,
        };
        var outerPct = _inputs[Moisture + 1];
        _inputs[Temperature] = day.TemperatureC - _first.TemperatureC ?? _inputs[Temperature];
        _inputs[Electrode] = day.ElectrodePct - _first.ElectrodePct ?? _inputs[Electrode];
        _inputs[Bending] = day.Bending - _first.Bending;
        _equilibriumPct = day.EquilibriumPct - _first.EquilibriumPct ?? _equilibriumPct;
        for (var i = 0; i < MoistureDays.Length; i++)
            _inputs[Moisture + i] = double.Lerp(_equilibriumPct, _inputs[Moisture + i], Math.Exp(-days / MoistureDays[i]));
        _inputs[Creep] = double.Lerp(Math.Max(0, load), _inputs[Creep], Math.Exp(-days / CreepDays));

        var fading = Math.Exp(-days / TrendDays);
        var carriedDays = TrendDays * (1 - fading);
        (_state[Zero], _state[Trend]) = (_state[Zero] + carriedDays * _state[Trend], fading * _state[Trend]);
        _covariance.AddTo(Zero, carriedDays, Trend);
        _covariance.AddTo(Trend, fading - 1, Trend);
        _covariance.Widen(Trend, Square(TrendSd) * (1 - fading * fading));

        // What is not measured, and what the delays miss, moves the zero. So does creep, which a change of moisture drives.
        var perPct = _traits.PerPct.Size;
        var unseen = (day.TemperatureC is null ? Square(_traits.PerK.Size) : 0) + (day.KnowsMoisture ? 0 : Square(0.15 * perPct));
        var mostCreep = Math.Max(_mostCreep, _inputs[Creep]);
        _covariance.Widen(Zero, days * (Square(_traits.LeastStep / 30) + unseen) + Square(0.1 * perPct * (_inputs[Moisture + 1] - outerPct))
            + Square(LastingCreepSd) * (Square(mostCreep) - Square(_mostCreep)));
        _mostCreep = mostCreep;
    }

    /// <param name="jump">A misfit that goes into the zero, and leaves the coefficients alone.</param>
    public void Learn(double value, double noise, double jump)
    {
        _covariance.Widen(Zero, Square(10 * jump));
        _covariance.Observe(_state, _inputs, value, noise * noise);
        _mostCreep = _inputs[Creep];
    }

    private static double Square(double x) => x * x;
}
