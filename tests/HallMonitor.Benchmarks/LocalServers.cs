using System.Diagnostics;
using HallMonitor.Storage;
using Npgsql;

namespace HallMonitor.Benchmarks;

/// <summary>PostgreSQL, InfluxDB and Mosquitto on loopback, by .ci/server. They share the cores with what is measured.</summary>
internal sealed class LocalServers
{
    private readonly Dictionary<string, int> _ports = new() { ["postgres"] = Served.FreePort(), ["influxdb"] = Served.FreePort(), ["mosquitto"] = Served.FreePort() };

    public int Mosquitto => _ports["mosquitto"];

    public static void Run() => Measure.InScratchFolder(folder =>
    {
        var servers = new LocalServers();
        try
        {
            if (!servers._ports.All(server => Script("start", server.Key, folder, $"{server.Value}")))
            {
                Console.WriteLine("Skipped: this needs Debian's postgresql, influxdb and mosquitto, and has to be run from the repository's root.");
                return;
            }

            IngestBenchmark.Run(servers);
            SeriesBenchmark.Run(servers);
            RegionBenchmark.Run(servers);
        }
        finally
        {
            foreach (var name in servers._ports.Keys)
                Script("kill", name, folder);
        }
    });

    public void Attach(string dataFolder)
    {
        var name = $"bench_{Guid.NewGuid():N}";
        using var connection = new NpgsqlConnection($"Host=127.0.0.1;Port={_ports["postgres"]};Username=hallmonitor;Database=postgres;Pooling=false");
        connection.Open();
        connection.Execute($"create database {name}");
        File.WriteAllLines(Path.Combine(dataFolder, ServersFile.Name),
            [$"postgres: {{host: 127.0.0.1, port: {_ports["postgres"]}, database: {name}, user: hallmonitor}}", $"influx: {{url: 'http://127.0.0.1:{_ports["influxdb"]}', database: {name}}}"]);
    }

    private static bool Script(params string[] args)
    {
        using var script = OperatingSystem.IsLinux() && File.Exists(".ci/server") ? Process.Start(".ci/server", args) : null;
        script?.WaitForExit();
        return script?.ExitCode == 0;
    }
}
