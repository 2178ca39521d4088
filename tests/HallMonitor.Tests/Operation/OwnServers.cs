using System.Diagnostics;
using HallMonitor.Tests.Gateways;

namespace HallMonitor.Tests.Operation;

/// <summary>Servers for one test alone, which it may kill.</summary>
internal sealed class OwnServers : IDisposable
{
    public static readonly string[] Names = ["postgres", "influxdb", "mosquitto"];

    private readonly Scratch _scratch = new(isOnServers: false);

    /// <param name="certificate">With one, the databases demand TLS and a login.</param>
    public OwnServers(TestCertificate? certificate = null)
    {
        // Where the shared ones run, the programs are installed.
        _ = TestServers.Shared;
        if (certificate is not null)
        {
            _scratch.Write("tls.pem", File.ReadAllText(certificate.File));
            _scratch.Write("tls.key", File.ReadAllText(certificate.KeyFile));
        }

        Array.ForEach(Names, Start);
    }

    public TestServers Ports { get; } = new(TestServers.FreePort(), TestServers.FreePort(), TestServers.FreePort());

    public void Start(string name) => Script("start", name, _scratch.Folder, $"{name switch { "postgres" => Ports.Postgres, "influxdb" => Ports.Influx, _ => Ports.Mosquitto }}");

    public void Kill(string name) => Script("kill", name, _scratch.Folder);

    public void Dispose()
    {
        Array.ForEach(Names, Kill);
        _scratch.Dispose();
    }

    private static void Script(params string[] args)
    {
        using var script = Process.Start(Path.Combine(Places.Repository, ".ci", "server"), args);
        script.WaitForExit();
        Assert.Equal(0, script.ExitCode);
    }
}
