using System.Diagnostics;
using HallMonitor.Core.Access;
using HallMonitor.Jobs;

namespace HallMonitor.Benchmarks;

/// <summary>The hourly job over a <see cref="SimulatedRegion"/>, each time after an hour of new readings; then the list of halls and the memory of the real server.</summary>
internal static class RegionBenchmark
{
    private const int Rounds = 3;

    public static void Run(LocalServers? servers) =>
        Run(servers, hasGauges: false, servers is null ? [(100, 1), (100, 2), (100, 5), (1000, 1)] : [(10, 1), (10, 5), (100, 1)]);

    public static void RunWithGauges() => Run(null, hasGauges: true, [(100, 1), (100, 5)]);

    private static void Run(LocalServers? servers, bool hasGauges, (int Halls, int Years)[] regions)
    {
        foreach (var (halls, years) in regions)
        {
            using var installation = new Installation(servers) { Behind = TimeSpan.FromHours(Rounds + 2) };
            var (data, region) = (installation.Data, new SimulatedRegion(installation.Data, halls, years, hasGauges));
            var chores = new Chores(data, null, Console.WriteLine);
            TimeSpan Round(Chore chore)
            {
                var (started, time) = (data.Portfolio.Now, Measure.Once(() => chores.RunAsync(chore, default).GetAwaiter().GetResult()));
                return data.Summaries.All().Values.Count(summary => summary.Fault is null && summary.At >= started) == halls ? time : throw new InvalidOperationException("A hall was not assessed.");
            }

            TimeSpan AnHourLater()
            {
                installation.Behind -= TimeSpan.FromHours(1);
                region.SendUpToNow();
                return Round(Chore.AssessHourly);
            }

            var first = Round(Chore.AssessChanged);
            AnHourLater();
            var hourly = Enumerable.Range(0, Rounds).Select(_ => AnHourLater()).Order().ElementAt(Rounds / 2);
            Console.WriteLine($"{halls,4} halls, {years} years{(hasGauges ? ", gauges" : ""),-8}: hourly {hourly.TotalSeconds,5:0.00} s; baseline, from the start: {first.TotalSeconds,5:0.0} s; "
                + $"checkpoint {data.Cache.Read(region.Halls[0])!.Length / 1000} KB");
            if (years == 1 && !hasGauges)
                Serve(installation, region, chores);
        }
    }

    /// <summary>The server finds every hall due, so its peak takes in one whole round.</summary>
    private static void Serve(Installation installation, SimulatedRegion region, Chores chores)
    {
        installation.Behind = TimeSpan.Zero;
        region.SendUpToNow();
        var glances = Measure.Once(() => chores.RunAsync(Chore.WatchSnow, default).GetAwaiter().GetResult());
        var (started, waited) = (DateTime.UtcNow, Stopwatch.StartNew());
        using var server = installation.Serve();
        while (installation.Data.Summaries.All().Values.Any(summary => summary.At < started))
        {
            if (server.Process.WaitForExit(1000) || waited.Elapsed.TotalMinutes > 10)
                throw new InvalidOperationException("The server has not assessed its halls.");
        }

        var (page, rows) = (Measure.Median(9, () => server.Get("/")), Measure.Median(9, () => chores.Overview.For(Person.Program)));
        if (!region.Halls.All(server.Get("/").Contains))
            throw new InvalidOperationException("The page lacks a hall.");
        Console.WriteLine($"     list of halls {page.TotalMilliseconds:0} ms; baseline, its rows alone: {rows.TotalMilliseconds:0} ms; a hall's page {Measure.Median(5, () => server.Get("/halls/hall-0")).TotalMilliseconds:0} ms; "
            + $"a look at all halls' snow {glances.TotalSeconds:0.00} s; server {server.PeakMb:0} MB");
    }
}
