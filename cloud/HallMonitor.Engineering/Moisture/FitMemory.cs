namespace HallMonitor.Engineering.Moisture;

/// <summary>A fit as it stood at the start of a day.</summary>
/// <param name="ExpectedPct">For each electrode, on each day before; NaN where it was not judged.</param>
internal sealed record FitMemory(FittedWood Wood, double[][] ExpectedPct)
{
    private const int Constants = 3;

    public int Days => ExpectedPct[0].Length;

    public static FitMemory Parse(double[] values, FittedWood usual)
    {
        var (electrodes, parameters) = (usual.OffsetsPct.Length, usual.Parameters with { DryDiffusivityMm2H = values[0], SurfaceEmissionMmH = values[1] });
        var (first, days) = (Constants + electrodes, (values.Length - Constants) / electrodes - 1);
        return new(new(parameters, values[2], values[Constants..first]), [.. Enumerable.Range(0, electrodes).Select(e => values[(first + e * days)..(first + (e + 1) * days)])]);
    }

    public double[] ToArray() => [Wood.Parameters.DryDiffusivityMm2H, Wood.Parameters.SurfaceEmissionMmH, Wood.InitialPct, .. Wood.OffsetsPct, .. ExpectedPct.SelectMany(pct => pct)];
}
