using System.Net;
using System.Net.Sockets;
using HallMonitor.Storage;
using Npgsql;

namespace HallMonitor.Tests;

/// <summary>A test class with this mark keeps its data on PostgreSQL and InfluxDB, and not in files.</summary>
internal interface IOnServers;

/// <summary>The ports of servers on loopback, as .ci/server runs them.</summary>
internal sealed record TestServers(int Postgres, int Influx, int Mosquitto)
{
    /// <summary>Those that .ci/run has started. Without them the test skips, except in CI.</summary>
    public static TestServers Shared
    {
        get
        {
            var ports = Environment.GetEnvironmentVariable("HALLMONITOR_TEST_SERVERS")?.Split(',').Select(int.Parse).ToArray();
            Assert.SkipWhen(ports is null && Environment.GetEnvironmentVariable("CI") is null, "It needs PostgreSQL, InfluxDB and Mosquitto, which .ci/run starts.");
            return new(ports![0], ports[1], ports[2]);
        }
    }

    public static bool AreAskedFor => (TestContext.Current.TestClass as Xunit.v3.IXunitTestClass)?.Class.IsAssignableTo(typeof(IOnServers)) == true;

    public static int FreePort()
    {
        using var free = new TcpListener(IPAddress.Loopback, 0);
        free.Start();
        return ((IPEndPoint)free.LocalEndpoint).Port;
    }

    /// <summary>Makes an empty database, and has a data folder name it.</summary>
    public string Attach(string dataFolder)
    {
        var name = $"test_{Guid.NewGuid():N}";
        Administer($"create database {name}");
        Directory.CreateDirectory(dataFolder);
        File.WriteAllText(Path.Combine(dataFolder, ServersFile.Name), $$"""
            postgres: {host: 127.0.0.1, port: {{Postgres}}, database: {{name}}, user: hallmonitor, password: postgres-secret}
            influx: {url: "http://127.0.0.1:{{Influx}}", database: {{name}}, user: hallmonitor, password: influx-secret}
            """);
        return name;
    }

    public void Drop(string name)
    {
        Administer($"drop database {name} with (force)");
        DropInflux(name);
    }

    public void DropInflux(string name)
    {
        using var influx = new HallMonitor.Storage.Influx.InfluxServer(new($"http://127.0.0.1:{Influx}/"), name, null);
        influx.Execute($"drop database {name}");
    }

    public void Administer(string sql)
    {
        using var connection = new NpgsqlConnection($"Host=127.0.0.1;Port={Postgres};Username=hallmonitor;Database=postgres;Pooling=false;Command Timeout=180;GSS Encryption Mode=Disable");
        connection.Open();
        connection.Execute(sql);
    }
}
