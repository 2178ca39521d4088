using HallMonitor.Engineering.Moisture;

namespace HallMonitor.Tests.Engineering;

public class MoistureTests
{
    [Theory]
    // Wood Handbook (Glass and Zelinka 2010), table 4-2, at 70 °F and 40 °F.
    [InlineData(21.1, 30, 6.2)]
    [InlineData(21.1, 65, 12.0)]
    [InlineData(21.1, 95, 23.9)]
    [InlineData(4.4, 90, 21.0)]
    public void Equilibrium_moisture_meets_the_handbook(double temperatureC, double humidityPct, double expectedPct) =>
        Assert.Equal(expectedPct, Sorption.EquilibriumPct(temperatureC, humidityPct), 0.06);

    [Fact]
    public void Members_that_go_through_together_get_what_each_gets_alone()
    {
        WoodRuns[] Woods() => [.. Enumerable.Range(0, 7).Select(i => new WoodRuns(40 + 55 * i, 8 + 2 * i, MoistureParameters.For(coated: i % 3 == 0) with { DryDiffusivityMm2H = 0.3 + 0.1 * i }, i - 2))];
        var (together, alone, random) = (Woods(), Woods(), new Random(3));
        var batch = new MoistureBatch(together);
        for (var step = 0; step < 3000; step++)
        {
            var (hours, pct) = (step % 50 == 0 ? 0.4 : 1, 16 + 11 * Math.Sin(step / 300.0) + random.NextDouble());
            batch.Advance(hours, pct);
            foreach (var wood in alone)
            {
                wood.Hourly.Advance(hours, pct + wood.OffsetPct);
                wood.OnDailyMeans.Advance(hours, pct + wood.OffsetPct);
            }
        }

        batch.Store();
        Assert.Equal([false, true], alone.Select(wood => wood.Hourly.LeftValidRange).Distinct().Order());
        static double[] States(WoodRuns[] woods) => [.. woods.SelectMany(wood => wood.Hourly.State.Concat(wood.OnDailyMeans.State))];
        Assert.Equal(States(alone), States(together), (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Fact]
    public void Air_saturates_at_its_dew_point() =>
        // Incropera et al., problem 13.97: 15 °C and 70 % have their dew point at 9.6 °C.
        Assert.Equal(100, Sorption.HumidityAtPct(9.6, 15, 70), 0.3);

    [Theory]
    [InlineData(100, 200)]
    [InlineData(200, 2000)]
    [InlineData(300, 9000)]
    public void With_constant_diffusivity_the_solver_meets_the_series_solution(double widthMm, int hours)
    {
        const double Diffusivity = 0.8, Emission = 0.47, Start = 16, Air = 8;
        var section = new CrossSection(widthMm, Start, new() { DryDiffusivityMm2H = Diffusivity, DiffusivityExponent = 0 });
        for (var hour = 0; hour < hours; hour++)
            section.Advance(1, Air);

        // Crank, The Mathematics of Diffusion, 4.3.6: a sheet with surface evaporation, summed over the roots of β tan β = L.
        var half = widthMm / 2;
        var biot = half * Emission / Diffusivity;
        var roots = Enumerable.Range(0, 60).Select(n => MathNet.Numerics.RootFinding.Bisection.FindRoot(b => b * Math.Sin(b) - biot * Math.Cos(b), n * Math.PI, (n + 0.5) * Math.PI, 1e-11)).ToList();
        double Sum(Func<double, double> shape) =>
            Air + (Start - Air) * roots.Sum(b => 2 * biot * shape(b) * Math.Exp(-b * b * Diffusivity * hours / (half * half)) / (b * b + biot * biot + biot));
        Assert.Equal(Sum(b => biot / (b * b)), section.MeanPct, 0.02);
        Assert.Equal(Sum(b => 1 / Math.Cos(b)), section.CentrePct, 0.03);
        Assert.Equal(Sum(b => Math.Cos(b * (half - 15) / half) / Math.Cos(b)), section.MoistureAtPct(15), 0.03);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(0.03)]
    public void Water_is_conserved_and_the_stresses_balance(double? surfaceRatePerH)
    {
        var random = new Random(5);
        var section = new CrossSection(170, 12, new() { SurfaceRatePerH = surfaceRatePerH });
        for (var hour = 0; hour < 5000; hour++)
            section.Advance(1, 4 + 24 * random.NextDouble());

        Assert.True(section.UptakePct > 2);
        Assert.Equal(section.UptakePct, section.MeanPct - 12, 1e-9);
        Assert.Equal(0, section.MeanStressMpa, 1e-12);
    }

    [Fact]
    public void Without_creep_the_stress_is_that_of_a_plane_elastic_section()
    {
        var section = new CrossSection(200, 14, new() { MechanoSorptionPerMpa = 0 });
        for (var hour = 0; hour < 500; hour++)
            section.Advance(1, 8);

        Assert.Equal(300 * 0.25 * (section.MeanPct - section.OuterPct) / 100, section.SurfaceStressMpa, 1e-9);
        Assert.True(section.SurfaceStressMpa > 1);
    }

    [Fact]
    public void A_daily_wave_relaxes_the_stress_as_on_a_fine_grid()
    {
        var run = new MoistureRun(180, 12, new());
        for (var hour = 0; hour < 8760; hour++)
        {
            var season = Math.Sin(2 * Math.PI * hour / 8760);
            run.Advance(1, 12 + 10 * season, 60 - 25 * season + 8 * Math.Sin(2 * Math.PI * hour / 24));
        }

        // A separate explicit solver with cells of 0.25 mm and steps of a minute gives 0.458 MPa. The error must be on the safe side.
        Assert.InRange(run.MaxSurfaceTensionMpa, 0.458, 0.458 + 0.04);
    }

    [Fact]
    public void Gampers_figures_follow_their_definitions()
    {
        static Dictionary<DateOnly, double> Days(params double[] pct) => pct.Index().ToDictionary(p => new DateOnly(2026, 1, 1 + p.Index), p => p.Item);

        var point = PointStatistics.Of([(70, Days(12, 12, 12)), (15, Days(8, 11, 14)), (25, Days(10, 11, 12))]);

        Assert.Equal((34 / 3.0, 6), (point.MeanPct, point.AmplitudePct));
        Assert.Equal(new Extremes(-2, 4), point.DifferencePct);
        Assert.Equal(new Extremes(-2, 2), point.GradientPctCm);
        Assert.Equal([new(8, 14), new(10, 12), new Extremes(12, 12)], point.Envelope.Select(e => e.Pct));
    }

    [Fact]
    public void Gampers_ice_rinks_are_four_halls_with_two_points_each()
    {
        var rinks = ReferenceHalls.For(HallUse.IceRink);

        Assert.Equal(8, rinks.Count);
        Assert.Equal(new Extremes(9.58, 15.55), Extremes.Of(rinks.Select(p => p.MeanPct)));
        Assert.Equal(42, Enum.GetValues<HallUse>().Sum(use => ReferenceHalls.For(use).Count));
    }

    [Theory]
    // The curve of Forsén and Tarvainen with the correction of Pfaff and Garrahan, evaluated apart from the product.
    [InlineData(120e6, 20, 15.449)]
    [InlineData(10e6, 0, 23.986)]
    public void Resistance_becomes_moisture(double ohm, double temperatureC, double expectedPct) =>
        Assert.Equal(expectedPct, ResistanceCurve.Species["spruce"].MoisturePct(ohm, temperatureC), 0.001);

    [Fact]
    public void A_resistance_below_the_curve_reads_as_soaked() => Assert.True(ResistanceCurve.Species["spruce"].MoisturePct(5e3, 20) > 28);
}
