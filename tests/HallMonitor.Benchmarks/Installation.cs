using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using HallMonitor.Core.Access;
using HallMonitor.Storage;

namespace HallMonitor.Benchmarks;

/// <summary>A data folder for one measurement, on a clock that can be put back.</summary>
internal sealed class Installation : TimeProvider, IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("hallmonitor-bench-");

    public Installation(LocalServers? servers)
    {
        servers?.Attach(_folder.FullName);
        (Servers, Data) = (servers, new(_folder.FullName, this));
    }

    public LocalServers? Servers { get; }

    public DataFolder Data { get; }

    public TimeSpan Behind { get; set; }

    public override DateTimeOffset GetUtcNow() => System.GetUtcNow() - Behind;

    public Served Serve(params string[] options) => new(_folder.FullName, Data.Keyring.AddToken($"{Guid.NewGuid()}", Role.Owner, null), options);

    public void Dispose()
    {
        Data.Dispose();
        _folder.Delete(recursive: true);
    }
}

/// <summary>The real program, serving.</summary>
internal sealed class Served : IDisposable
{
    private readonly HttpClient _http;

    public Served(string folder, string token, string[] options)
    {
        var port = FreePort();
        Process = Measure.Start("hallmonitor", ["serve", "--data", folder, "--urls", $"http://127.0.0.1:{port}", "--mqtt", $"127.0.0.1:{MqttPort}", .. options]);
        _http = new() { BaseAddress = new($"http://127.0.0.1:{port}"), DefaultRequestHeaders = { Authorization = new("Bearer", token) } };
        while (!IsUp())
        {
            if (Process.WaitForExit(100))
                throw new InvalidOperationException("The server has ended.");
        }
    }

    public Process Process { get; }

    public int MqttPort { get; } = FreePort();

    public double PeakMb => Measure.PeakBytes(Process) / 1e6;

    public static int FreePort()
    {
        using var free = new TcpListener(IPAddress.Loopback, 0);
        free.Start();
        return ((IPEndPoint)free.LocalEndpoint).Port;
    }

    public string Get(string path) => _http.GetStringAsync(path).GetAwaiter().GetResult();

    public void Dispose()
    {
        Process.Kill();
        Process.WaitForExit();
        Process.Dispose();
        _http.Dispose();
    }

    private bool IsUp()
    {
        try
        {
            return Get("/healthz") == "ok";
        }
        catch (HttpRequestException)
        {
            return false;
        }
    }
}
