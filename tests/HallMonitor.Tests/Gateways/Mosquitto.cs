namespace HallMonitor.Tests.Gateways;

/// <summary>A real outside broker on loopback, which keeps nothing on disk.</summary>
internal sealed class Mosquitto : IDisposable
{
    private readonly string _config;
    private RunningProgram? _process;

    /// <param name="settings">Further lines of its configuration.</param>
    public Mosquitto(Scratch scratch, string settings = "allow_anonymous true")
    {
        Port = TestServers.FreePort();
        _config = scratch.Write("mosquitto.conf", $"user {Environment.UserName}\nlistener {Port} 127.0.0.1\n{settings}\n");
    }

    public int Port { get; }

    /// <summary>With TLS and our access list. The password of gw-1 is "one", and that of cloud "two".</summary>
    public static async Task<Mosquitto> StartSecuredAsync(Scratch scratch, TestCertificate certificate)
    {
        var passwords = scratch.Write("passwords", "gw-1:one\ncloud:two\n");
        using (var hashing = RunningProgram.Tool("mosquitto_passwd", "-U", passwords))
            (await hashing.Finished()).Succeeded();
        var broker = new Mosquitto(scratch,
            $"password_file {passwords}\nacl_file {Path.Combine(Places.Repository, "firmware-configs", "mosquitto.acl")}\ncertfile {certificate.File}\nkeyfile {certificate.KeyFile}");
        await broker.StartAsync();
        return broker;
    }

    public async Task StartAsync()
    {
        _process?.Dispose();
        _process = RunningProgram.Tool("mosquitto", "-c", _config);
        await Wait.Until(() => _process.Error.Contains("running") || _process.Error.Contains("Error"));
        Assert.DoesNotContain("Error", _process.Error);
    }

    public void Dispose() => _process?.Dispose();
}
