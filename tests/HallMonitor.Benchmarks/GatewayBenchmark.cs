using System.Diagnostics;
using HallMonitor.Core.Access;
using HallMonitor.Edge;
using HallMonitor.Edge.Drivers;
using HallMonitor.Edge.Spool;
using HallMonitor.Ingest.Messages;
using HallMonitor.Server;
using HallMonitor.Storage;

namespace HallMonitor.Benchmarks;

/// <summary>The real gateway against the real server on loopback, with simulated sensors.</summary>
internal static class GatewayBenchmark
{
    private const int TypicalSensors = 50, MinutesOfAYear = 525_600;

    public static void Run() => Measure.InScratchFolder(folder => RunAsync(folder).GetAwaiter().GetResult());

    private static async Task RunAsync(string folder)
    {
        using var data = new DataFolder(folder, TimeProvider.System);
        var (hall, _) = data.Portfolio.Add(Person.AtTerminal, "bench", $$"""
            {id: bench, site: {ground_snow_kn_m2: 1}, members: [{id: T1, shape: other, width_mm: 200}],
             sensors: [{{string.Join(", ", Enumerable.Range(0, 200).Select(i => $"{{id: {Name(i)}, kind: strain}}"))}}]}
            """);
        await using var server = await RunningServer.StartAsync(
            data, new Inbox(data.Portfolio, data.Keyring, data.Messages, Console.WriteLine), ServerSettings.Parse("http://127.0.0.1:0", "127.0.0.1:0", null, null), [],
            new(LogFormat.Text, Console.WriteLine, TimeProvider.System));
        var uplink = $"{{kind: mqtt, host: 127.0.0.1, port: {server.BrokerAddress!.Port}, password: {data.Keyring.AddGateway("gw", hall)}}}";

        void RunGateway(string name, int sources, int channelsEach, Func<Stopwatch, bool> isDone, long backlog = 0)
        {
            var config = Path.Combine(folder, "gateway.yaml");
            string Channels(int source) => string.Join(", ", Enumerable.Range(source * channelsEach, channelsEach).Select(i => $"{{sensor: {Name(i)}, noise: 100}}"));
            File.WriteAllText(config, $"id: gw\nspool: spool\nuplink: {uplink}\nsources:\n" + string.Concat(Enumerable.Range(0, sources).Select(i => $"  - {{driver: simulated, every_s: 1, channels: [{Channels(i)}]}}\n")));
            using var gateway = Measure.Start("hallmonitor-edge", "run", config);
            var taken = Stopwatch.StartNew();
            while (!isDone(taken))
            {
                if (gateway.WaitForExit(100))
                    throw new InvalidOperationException("The gateway has ended.");
            }

            Console.WriteLine($"{name,-46}{Measure.PeakBytes(gateway) / 1e6,4:0} MB {(backlog > 0 ? $"{backlog / taken.Elapsed.TotalSeconds,9:N0} readings/s" : "")}");
            gateway.Kill();
            gateway.WaitForExit();
        }

        RunGateway("baseline: 1 channel a second", 1, 1, taken => taken.Elapsed.TotalSeconds > 20);
        RunGateway("200 channels a second, in 20 sources", 20, 10, taken => taken.Elapsed.TotalSeconds > 60);

        const int Minutes = 20_000;
        var (bytes, start) = (FillSpool(Path.Combine(folder, "spool"), Minutes), DateTime.UtcNow);
        Console.WriteLine($"spool: {(double)bytes / Minutes / TypicalSensors:0.0} bytes a reading, so {bytes / 1e6 / Minutes * MinutesOfAYear:N0} MB for a year of {TypicalSensors} sensors read every minute");
        RunGateway("the same, with a backlog of a million readings", 20, 10,
            _ => data.Messages.ContactWith("gw")?.Health is { Backlog: < 1000 } health && health.Time > start, Minutes * TypicalSensors);
    }

    private static string Name(int sensor) => $"g{sensor / 10}-u{sensor % 10}0";

    /// <summary>Five sources of ten sensors.</summary>
    private static long FillSpool(string folder, int minutes)
    {
        var file = new SpoolFile(folder);
        using var spool = new DiskSpool(file, long.MaxValue, new(Machine.This(trustsClock: true)), new(Console.Out));
        file.Execute("pragma synchronous = off");
        var (random, first) = (new Random(1), DateTime.UtcNow.AddMinutes(-minutes - 10));
        for (var i = 0; i < minutes * TypicalSensors / 10; i++)
        {
            var round = new Round(() => 0);
            foreach (var sensor in Enumerable.Range(i % 5 * 10, 10))
                round.Add(Name(sensor), Math.Round(30 * random.NextDouble(), 2), first.AddMinutes(i / 5).AddMilliseconds(20 * sensor));
            spool.Add("source", round);
        }

        return spool.Totals.Bytes;
    }
}
