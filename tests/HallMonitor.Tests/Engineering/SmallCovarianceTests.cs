using HallMonitor.Engineering.Gauges;
using MathNet.Numerics.LinearAlgebra;

namespace HallMonitor.Tests.Engineering;

public class SmallCovarianceTests
{
    [Fact]
    public void It_follows_the_Kalman_filters_matrix_equations()
    {
        var random = new Random(1);
        double[] Some() => [.. Enumerable.Range(0, 5).Select(_ => 0.1 + random.NextDouble())];
        var (variances, states) = (Some(), Some());
        var (small, p, x) = (new SmallCovariance(variances), Matrix<double>.Build.DenseOfDiagonalArray(variances), Vector<double>.Build.DenseOfArray(states));

        for (var step = 0; step < 200; step++)
        {
            var (f, h, value) = (Matrix<double>.Build.DenseIdentity(5), Vector<double>.Build.DenseOfArray(Some()), random.NextDouble());
            (f[0, 1], f[1, 1]) = (0.7, 0.9);
            p = f * p * f.Transpose();
            p[1, 1] += 0.2;
            var gain = p * h / (h * (p * h) + 0.3);
            (x, p) = (x + gain * (value - h * x), p - gain.OuterProduct(h) * p);

            small.AddTo(0, 0.7, 1);
            small.AddTo(1, -0.1, 1);
            small.Widen(1, 0.2);
            small.Observe(states, [.. h], value, 0.3);

            var probe = Vector<double>.Build.DenseOfArray(Some());
            Assert.Equal(probe * (p * probe), small.Copy().VarianceOf([.. probe]), 1e-12);
            Assert.Equal(probe * x, SmallCovariance.Dot(states, [.. probe]), 1e-12);
        }
    }
}
