namespace HallMonitor.Engineering.Moisture;

/// <summary>
/// Moisture and stress across the width of a member with both faces exposed, stepped through time.
/// Finite volumes on half the width, finest at the face, with Crank-Nicolson steps: fully implicit ones damp the daily wave,
/// and with it the creep that relaxes the stress. A step allocates nothing.
/// </summary>
internal sealed partial class CrossSection
{
    private const double SurfaceLayerMm = 10;

    private readonly double _widthMm;
    private readonly MoistureParameters _parameters;
    private readonly double[] _thicknessMm;
    private readonly double[] _centreMm;
    private readonly double[] _perDistance;
    private readonly double[] _wholeWeights;
    private readonly double[] _surfaceWeights;
    private readonly double[] _coreWeights;
    private readonly double[] _moisturePct;
    private readonly double[] _stressMpa;

    // Scratch space of a step.
    private readonly double[] _conductanceMm;
    private readonly double[] _upper;
    private readonly double[] _changePct;
    private readonly double[] _stiffnessMpa;

    private double _facePct;

    public CrossSection(double widthMm, double initialPct, MoistureParameters parameters)
    {
        (_widthMm, _parameters) = (widthMm, parameters);
        var halfMm = widthMm / 2;
        var facesMm = Faces(halfMm);
        var cells = Enumerable.Range(0, facesMm.Length - 1).ToArray();
        double[] Weights(double fromMm, double toMm) =>
            Array.ConvertAll(cells, i => Math.Max(0, Math.Min(facesMm[i + 1], toMm) - Math.Max(facesMm[i], fromMm)) / (toMm - fromMm));

        _thicknessMm = Array.ConvertAll(cells, i => facesMm[i + 1] - facesMm[i]);
        _centreMm = Array.ConvertAll(cells, i => (facesMm[i + 1] + facesMm[i]) / 2);
        _perDistance = Array.ConvertAll(cells, i => 1 / (_centreMm[i] - (i == 0 ? 0 : _centreMm[i - 1])));
        _wholeWeights = Weights(0, halfMm);
        _surfaceWeights = Weights(0, SurfaceLayerMm);
        _coreWeights = Weights(widthMm / 3, halfMm);
        _moisturePct = Array.ConvertAll(cells, _ => initialPct);
        _stressMpa = new double[cells.Length];
        _conductanceMm = new double[cells.Length + 1];
        _upper = new double[cells.Length];
        _changePct = new double[cells.Length];
        _stiffnessMpa = new double[cells.Length];
        _facePct = initialPct;
    }

    /// <summary>All that the next step depends on, from which a section of the same width can go on.</summary>
    public double[] State
    {
        get => [.. _moisturePct, .. _stressMpa, _facePct, UptakePct];
        set
        {
            value.AsSpan(0, _moisturePct.Length).CopyTo(_moisturePct);
            value.AsSpan(_moisturePct.Length, _stressMpa.Length).CopyTo(_stressMpa);
            (_facePct, UptakePct) = (value[^2], value[^1]);
        }
    }

    public double MeanPct => Mean(_moisturePct, _wholeWeights);

    /// <summary>The mean over the outer 10 mm, like <see cref="SurfaceStressMpa"/>.</summary>
    public double OuterPct => Mean(_moisturePct, _surfaceWeights);

    /// <summary>The mean over the middle third, like <see cref="CoreStressMpa"/>.</summary>
    public double CorePct => Mean(_moisturePct, _coreWeights);

    public double CentrePct => _moisturePct[^1];

    /// <summary>Tension is positive.</summary>
    public double SurfaceStressMpa => Mean(_stressMpa, _surfaceWeights);

    public double CoreStressMpa => Mean(_stressMpa, _coreWeights);

    /// <summary>Zero, to rounding, since no load acts across the grain.</summary>
    public double MeanStressMpa => Mean(_stressMpa, _wholeWeights);

    /// <summary>The water that has come in through the faces, in points of mean moisture.</summary>
    public double UptakePct { get; private set; }

    public CrossSection Copy() => new(_widthMm, 0, _parameters) { State = State };

    public double MoistureAtPct(double depthMm) => Interpolation.Linear(_centreMm, _moisturePct, depthMm);

    public double StressAtMpa(double depthMm) => Interpolation.Linear(_centreMm, _stressMpa, depthMm);

    /// <summary>One step in air whose equilibrium moisture is given: up to an hour, or longer where that air is steady or the face does not matter.</summary>
    public void Advance(double hours, double equilibriumPct)
    {
        Diffuse(hours, equilibriumPct);
        Strain();
    }

    /// <summary>Six cells in the outer 10 mm, then cells that grow by a quarter up to a tenth of the half width.</summary>
    private static double[] Faces(double halfMm)
    {
        var inner = new List<double>();
        for (double reachedMm = 0, cellMm = 2; reachedMm < halfMm - SurfaceLayerMm; cellMm = Math.Min(1.25 * cellMm, Math.Max(3, halfMm / 10)))
            inner.Add(reachedMm += cellMm);
        return [0, 1.5, 3, 4.75, 6.5, 8.25, SurfaceLayerMm, .. inner.Select(mm => SurfaceLayerMm + mm * (halfMm - SurfaceLayerMm) / inner[^1])];
    }

    private void Diffuse(double hours, double equilibriumPct)
    {
        var (u, conductance, change) = (_moisturePct, _conductanceMm, _changePct);
        var (dry, exponent) = (hours * _parameters.DryDiffusivityMm2H, _parameters.DiffusivityExponent / 200);
        for (var i = 0; i < u.Length; i++)
            conductance[i] = dry * Math.Exp(exponent * (u[i] + u[Math.Max(0, i - 1)])) * _perDistance[i];

        var outsidePct = equilibriumPct;
        if (_parameters.SurfaceRatePerH is { } rate)
            outsidePct = _facePct = equilibriumPct + (_facePct - equilibriumPct) * Math.Exp(-rate * hours);
        else
            conductance[0] = 1 / (1 / conductance[0] + 1 / (hours * _parameters.SurfaceEmissionMmH));

        // The tridiagonal system for the change of each cell, by the Thomas algorithm. Nothing crosses the centre.
        var inflow = conductance[0] * (outsidePct - u[0]);
        double upper = 0, solved = 0;
        for (var i = 0; i < u.Length; i++)
        {
            var outflow = i + 1 < u.Length ? conductance[i + 1] * (u[i] - u[i + 1]) : 0;
            var perPivot = 1 / (_thicknessMm[i] + (conductance[i + 1] + conductance[i] * (1 - upper)) / 2);
            _upper[i] = upper = conductance[i + 1] / 2 * perPivot;
            change[i] = solved = (inflow - outflow + conductance[i] / 2 * solved) * perPivot;
            inflow = outflow;
        }
        u[^1] += solved;
        for (var i = u.Length - 2; i >= 0; i--)
            u[i] += change[i] = solved = change[i] + _upper[i] * solved;
        UptakePct += conductance[0] * (outsidePct - u[0] + change[0] / 2) * _wholeWeights[0] / _thicknessMm[0];
    }

    /// <summary>The section stays plane: all layers take the one strain at which their stresses sum to zero.</summary>
    private void Strain()
    {
        var (modulus, swelling) = (_parameters.ModulusPerpMpa, _parameters.Swelling / 100);
        var creep = modulus * _parameters.MechanoSorptionPerMpa / 100;
        double unbalanced = 0, stiffness = 0;
        for (var i = 0; i < _stressMpa.Length; i++)
        {
            // Second-order forms of e^−x and (1 − e^−x)/x that stay positive however large the step.
            var x = creep * Math.Abs(_changePct[i]);
            var kept = 1 / (1 + x + x * x / 2);
            _stiffnessMpa[i] = modulus * (1 + x / 2) * kept;
            _stressMpa[i] = kept * _stressMpa[i] - _stiffnessMpa[i] * swelling * _changePct[i];
            unbalanced += _stressMpa[i] * _thicknessMm[i];
            stiffness += _stiffnessMpa[i] * _thicknessMm[i];
        }
        var strain = -unbalanced / stiffness;
        for (var i = 0; i < _stressMpa.Length; i++)
            _stressMpa[i] += _stiffnessMpa[i] * strain;
    }

    private static double Mean(double[] values, double[] weights)
    {
        var sum = 0.0;
        for (var i = 0; i < values.Length; i++)
            sum += values[i] * weights[i];
        return sum;
    }
}
