using System.Diagnostics;
using System.Globalization;
using HallMonitor.Core.Access;
using HallMonitor.Core.Book;
using HallMonitor.Protocol.Wire;
using MQTTnet;

namespace HallMonitor.Benchmarks;

/// <summary>The memory of the real server with one hall of a <see cref="SimulatedRegion"/>. Each second brings a message, each five a visit, and each ten a new assessment.</summary>
internal static class SoakBenchmark
{
    private static readonly string[] Visit = ["/", "/halls/hall-0", "/halls/hall-0/series?sensor=rh", "/api/v1/halls/hall-0/assessment"];

    public static void Run() => RunAsync(double.Parse(Environment.GetEnvironmentVariable("HALLMONITOR_SOAK_MINUTES") ?? "15", CultureInfo.InvariantCulture)).GetAwaiter().GetResult();

    private static async Task RunAsync(double minutes)
    {
        using var installation = new Installation(null);
        using (var idle = installation.Serve())
        {
            await Task.Delay(TimeSpan.FromSeconds(15));
            Console.WriteLine($"baseline, no hall and no visitor: {idle.PeakMb:0} MB");
        }

        var (portfolio, hall) = (installation.Data.Portfolio, new SimulatedRegion(installation.Data, 1, 1).Halls[0]);
        using var server = installation.Serve();
        using var client = new MqttClientFactory().CreateMqttClient();
        var send = await IngestBenchmark.ConnectAsync(client, server.MqttPort, "gw", installation.Data.Keyring.AddGateway("gw", portfolio.Get(hall)));
        var (samplesMb, taken, mostMappedMb) = (new List<double>(), Stopwatch.StartNew(), 0.0);
        using var each = new PeriodicTimer(TimeSpan.FromSeconds(1));
        for (var second = 0; taken.Elapsed.TotalMinutes < minutes && await each.WaitForNextTickAsync(); second++)
        {
            await send(Senml.Write([new("t", DateTime.UtcNow, 12 + second % 7 / 10.0), new("rh", DateTime.UtcNow, 47 + second % 5 / 10.0), new("scale", DateTime.UtcNow, 0.3 + second % 3 / 1000.0)]));
            if (second % 5 == 0)
                Array.ForEach(Visit, path => server.Get(path));
            if (second % 10 == 0)
                portfolio.Write(Person.AtTerminal, hall, new Note("Simulated."));

            // Some kernels take back pages of code that lie idle, which would hide a leak. So those count at their most.
            var (residentMb, mappedMb) = Resident(server.Process);
            mostMappedMb = Math.Max(mostMappedMb, mappedMb);
            samplesMb.Add(residentMb - mappedMb + mostMappedMb);
        }

        Console.WriteLine($"one hall for {minutes} minutes: peak {Math.Max(server.PeakMb, samplesMb.Max()):0} MB, of which {mostMappedMb:0} are files of code; means of each tenth {string.Join(' ', samplesMb.Chunk((samplesMb.Count + 9) / 10).Select(tenth => $"{tenth.Average():0}"))}");
    }

    /// <summary>The working set, and how much of it is mapped from files, which only Linux tells.</summary>
    private static (double AllMb, double MappedMb) Resident(Process process)
    {
        if (!OperatingSystem.IsLinux())
            return (Process.GetProcessById(process.Id).WorkingSet64 / 1e6, 0);
        var status = File.ReadLines($"/proc/{process.Id}/status").Select(line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)).ToLookup(words => words[0]);
        double Mb(string key) => 1024 * double.Parse(status[key].Single()[1], CultureInfo.InvariantCulture) / 1e6;
        return (Mb("VmRSS:"), Mb("RssFile:"));
    }
}
