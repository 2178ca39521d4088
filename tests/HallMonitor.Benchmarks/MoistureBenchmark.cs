using HallMonitor.Core.Assessment.Moisture;
using HallMonitor.Engineering.Moisture;

namespace HallMonitor.Benchmarks;

/// <summary>Hourly moisture and stress of a member 180 mm wide, in a simulated climate with a yearly and a daily wave.</summary>
internal static class MoistureBenchmark
{
    private const int HoursOfAYear = 8760;
    private const double WidthMm = 180, InitialPct = 12;

    private static readonly (double TemperatureC, double HumidityPct)[] Year =
    [
        .. from hour in Enumerable.Range(0, HoursOfAYear)
           let season = Math.Sin(2 * Math.PI * hour / HoursOfAYear)
           select (12 + 10 * season, 60 - 25 * season + 8 * Math.Sin(2 * Math.PI * hour / 24)),
    ];

    public static void Run()
    {
        foreach (var (name, solve, years) in new (string, Func<int, (double, double)>, int)[] { ("baseline", Baseline, 1), ("product", Product, 1), ("product", Product, 10), ("product", Product, 100) })
        {
            var time = Measure.Median(9, () => solve(years));
            var (meanPct, surfaceMpa) = solve(years);
            Console.WriteLine($"{name,-9}{years,4} years {time.TotalMilliseconds / years,7:0.0} ms a year {Measure.AllocatedBytes(() => solve(years)),7:N0} bytes allocated"
                + $"   mean {meanPct:0.00} %, greatest surface tension {surfaceMpa:0.000} MPa");
        }
        foreach (var members in new[] { 10, 100 })
        {
            var (scalar, vector) = (Measure.Median(5, () => Members(members, together: false)), Measure.Median(5, () => Members(members, together: true)));
            Console.WriteLine($"{members,3} members, both models: one by one {scalar.TotalMilliseconds / members:0.00} ms a member-year; together {vector.TotalMilliseconds / members:0.00} ms, {scalar / vector:0.0} times as fast, "
                + $"{Measure.AllocatedBytes(() => Members(members, together: true)) / 1000} KB; greatest difference {Members(members, false).Zip(Members(members, true), (a, b) => Math.Abs(a - b)).Max():0e0} MPa");
        }

        foreach (var years in new[] { 1, 10 })
        {
            double[] airPct = [.. Enumerable.Range(0, 365 * years).Select(day => Year[day % 365 * 24]).Select(air => Sorption.EquilibriumPct(air.TemperatureC, air.HumidityPct))];
            var electrodes = Electrodes(airPct);
            var time = Measure.Median(9, () => _ = new MoistureFit(WidthMm, InitialPct, new(), airPct, electrodes));
            Console.WriteLine($"fit      {years,4} years {time.TotalMilliseconds,7:0.0} ms in all");
        }
    }

    /// <summary>A year of members from 160 to 220 mm wide, hourly and on daily means as an assessment runs them. It gives each one's greatest surface tension.</summary>
    private static double[] Members(int count, bool together)
    {
        WoodRuns[] woods = [.. Enumerable.Range(0, count).Select(i => new WoodRuns(160 + 60.0 * i / count, InitialPct, new()))];
        var airPct = Array.ConvertAll(Year, air => Sorption.EquilibriumPct(air.TemperatureC, air.HumidityPct));
        foreach (var some in woods.Chunk(together ? CrossSection.Lanes.Count : 1))
        {
            var batch = together ? new MoistureBatch(some) : null;
            foreach (var pct in airPct)
            {
                batch?.Advance(1, pct);
                if (together)
                    continue;
                some[0].Hourly.Advance(1, pct);
                some[0].OnDailyMeans.Advance(1, pct);
            }

            batch?.Store();
        }

        return Array.ConvertAll(woods, wood => Math.Max(wood.Hourly.MaxSurfaceTensionMpa, wood.OnDailyMeans.MaxSurfaceTensionMpa));
    }

    private static ElectrodeDays[] Electrodes(double[] airPct)
    {
        var run = new MoistureRun(WidthMm, InitialPct, new() { DryDiffusivityMm2H = 0.8, SurfaceEmissionMmH = 0.2 });
        ElectrodeDays[] electrodes = [.. MoistureHistory.ElectrodeDepthsMm.Select(mm => new ElectrodeDays(mm, new double?[airPct.Length]))];
        foreach (var (day, pct) in airPct.Index())
        {
            run.Advance(24, pct);
            foreach (var electrode in electrodes)
                electrode.Pct[day] = run.Section.MoistureAtPct(electrode.DepthMm);
        }
        return electrodes;
    }

    private static (double MeanPct, double SurfaceMpa) Product(int years)
    {
        var run = new MoistureRun(WidthMm, InitialPct, new());
        for (var hour = 0; hour < years * HoursOfAYear; hour++)
            run.Advance(1, Year[hour % HoursOfAYear].TemperatureC, Year[hour % HoursOfAYear].HumidityPct);
        return (run.Section.MeanPct, run.MaxSurfaceTensionMpa);
    }

    /// <summary>The textbook way: even cells of 1 mm, and explicit steps of a quarter of an hour, which is as long as stays stable in wet wood.</summary>
    private static (double MeanPct, double SurfaceMpa) Baseline(int years)
    {
        const int Cells = (int)WidthMm / 2, StepsAnHour = 4;
        var p = new MoistureParameters();
        double[] u = [.. Enumerable.Repeat(InitialPct / 100, Cells)], stress = new double[Cells], flux = new double[Cells + 1];
        double Diffusivity(double moisture) => p.DryDiffusivityMm2H * Math.Exp(p.DiffusivityExponent * moisture);

        var greatestMpa = 0.0;
        for (var step = 0; step < years * HoursOfAYear * StepsAnHour; step++)
        {
            var (temperatureC, humidityPct) = Year[step / StepsAnHour % HoursOfAYear];
            flux[0] = (Sorption.EquilibriumPct(temperatureC, humidityPct) / 100 - u[0]) / (1 / p.SurfaceEmissionMmH + 0.5 / Diffusivity(u[0]));
            for (var i = 1; i < Cells; i++)
                flux[i] = Diffusivity((u[i - 1] + u[i]) / 2) * (u[i - 1] - u[i]);
            var sumMpa = 0.0;
            for (var i = 0; i < Cells; i++)
            {
                var change = (flux[i] - flux[i + 1]) / StepsAnHour;
                u[i] += change;
                sumMpa += stress[i] -= p.ModulusPerpMpa * (p.Swelling * change + p.MechanoSorptionPerMpa * stress[i] * Math.Abs(change));
            }
            var surfaceMpa = 0.0;
            for (var i = 0; i < Cells; i++)
            {
                stress[i] -= sumMpa / Cells;
                surfaceMpa += i < 10 ? stress[i] / 10 : 0;
            }
            greatestMpa = Math.Max(greatestMpa, surfaceMpa);
        }
        return (100 * u.Average(), greatestMpa);
    }
}
