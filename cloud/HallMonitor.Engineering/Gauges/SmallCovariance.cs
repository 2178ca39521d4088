namespace HallMonitor.Engineering.Gauges;

/// <summary>The covariance of a Kalman filter's few states, changed in place. General matrix products cost most of an hourly round over halls with gauges.</summary>
internal sealed class SmallCovariance
{
    private readonly int _size;
    private readonly double[] _rows;

    /// <summary>Of states that are independent.</summary>
    public SmallCovariance(ReadOnlySpan<double> variances)
        : this(variances.Length, new double[variances.Length * variances.Length])
    {
        for (var i = 0; i < _size; i++)
            Widen(i, variances[i]);
    }

    private SmallCovariance(int size, double[] rows) => (_size, _rows) = (size, rows);

    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var sum = 0.0;
        for (var i = 0; i < first.Length; i++)
            sum += first[i] * second[i];
        return sum;
    }

    public SmallCovariance Copy() => new(_size, [.. _rows]);

    public void Widen(int state, double variance) => Row(state)[state] += variance;

    /// <summary>Of a weighted sum of the states: wᵀ P w.</summary>
    public double VarianceOf(ReadOnlySpan<double> weights)
    {
        var sum = 0.0;
        for (var i = 0; i < _size; i++)
            sum += weights[i] * Dot(Row(i), weights);
        return sum;
    }

    /// <summary>For a state that grows by a multiple of another, or of itself: F P Fᵀ.</summary>
    public void AddTo(int state, double factor, int source)
    {
        AddScaled(Row(state), factor, Row(source));
        for (var i = 0; i < _size; i++)
            Row(i)[state] += factor * Row(i)[source];
    }

    /// <summary>The update by one measurement of a weighted sum. It moves the states too.</summary>
    public void Observe(Span<double> states, ReadOnlySpan<double> weights, double value, double noiseVariance)
    {
        Span<double> spread = stackalloc double[_size];
        for (var i = 0; i < _size; i++)
            spread[i] = Dot(Row(i), weights);
        var variance = Dot(weights, spread) + noiseVariance;
        AddScaled(states, (value - Dot(states, weights)) / variance, spread);
        for (var i = 0; i < _size; i++)
            AddScaled(Row(i), -spread[i] / variance, spread);
    }

    private static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        for (var i = 0; i < target.Length; i++)
            target[i] += factor * source[i];
    }

    private Span<double> Row(int state) => _rows.AsSpan(state * _size, _size);
}
