using HallMonitor.Edge;
using HallMonitor.Edge.Spool;
using HallMonitor.Ingest.Mqtt;

namespace HallMonitor.Tests.Gateways;

public sealed class UplinkTests : IAsyncDisposable
{
    private readonly Cloud _cloud = new();

    private string ToCloud => $"kind: mqtt, host: 127.0.0.1, port: {_cloud.Broker.Port}, password: {_cloud.Password}";

    public ValueTask DisposeAsync() => _cloud.DisposeAsync();

    [Fact]
    public async Task Readings_bursts_and_health_arrive_over_tls()
    {
        var certificate = TestCertificate.For(_cloud.Scratch);
        await _cloud.StartAsync(certificate);

        await using var gateway = new RunningGateway(_cloud.Scratch, $"{ToCloud}, ca_file: '{certificate.File}'",
            "[{driver: simulated, rounds: 1, channels: [{sensor: air-t, value: 5}, {sensor: shake, value: 2, vibration_hz: 5}]}]");

        await Wait.Until(() => _cloud.Rows().Length == 2 && _cloud.Data.Messages.ContactWith("gw-1")?.Health is not null);
        Assert.Equal(["5", "1.414"], _cloud.Rows().Select(row => row.Split(',')[2]));
        Assert.Equal(Gateway.Version, _cloud.Command("gateway", "list", "--json").Text("1.health.version"));
    }

    [Theory]
    [InlineData("127.0.0.1", false)]
    [InlineData("127.0.0.9", true)]
    public async Task A_certificate_that_is_not_trusted_or_has_another_name_is_refused(string address, bool isTrusted)
    {
        var certificate = TestCertificate.For(_cloud.Scratch, address);
        await _cloud.StartAsync(certificate);

        var (exitCode, output) = await EdgeAsync("check", $"{ToCloud}, ca_file: '{(isTrusted ? certificate : TestCertificate.For(_cloud.Scratch)).File}'");

        Assert.Equal(1, exitCode);
        Assert.Matches("FAULT +uplink .*certificate.*ca_file", output);
    }

    [Fact]
    public async Task Check_reads_and_logs_in_but_stores_nothing()
    {
        await _cloud.StartAsync();

        var (right, wrong) = (await EdgeAsync("check", ToCloud), await EdgeAsync("check", $"{ToCloud}x"));

        Assert.Equal((0, 1), (right.ExitCode, wrong.ExitCode));
        Assert.Matches("ok +air-t +5", right.Output);
        Assert.Contains("refuses the login", wrong.Output);
        Assert.Empty(_cloud.Rows());
        Assert.False(Directory.Exists(Path.Combine(_cloud.Scratch.Folder, "spool")));
    }

    [Theory]
    [InlineData(-1, "ok +air-t +4 at 20")]
    [InlineData(1, "FAULT +air-t .*future")]
    [InlineData(-100, "FAULT +air-t .*two days ago")]
    public async Task Check_holds_a_loggers_time_against_the_clock(int hoursAhead, string expected)
    {
        await _cloud.StartAsync();
        _cloud.Scratch.Write("log.csv", $"time,air-t\n{DateTime.UtcNow.AddHours(hoursAhead):s}Z,4\n");

        Assert.Matches(expected, (await EdgeAsync("check", ToCloud, "[{driver: logger-file, path: log.csv, channels: [{sensor: air-t}]}]")).Output);
    }

    [Theory]
    [InlineData("kind: mqtt, host: 127.0.0.1, pasword: x", "'password'")]
    [InlineData("kind: mqtt, host: 127.0.0.1:1883, password: x", "'port'")]
    [InlineData("kind: iot-hub, connection_string: x", "SharedAccessKey")]
    [InlineData("kind: pigeon", "mqtt, iot-hub")]
    public async Task A_wrong_configuration_names_its_line(string uplink, string remedy)
    {
        var (exitCode, output) = await EdgeAsync("run", uplink);

        Assert.Equal(2, exitCode);
        Assert.Contains("gateway.yaml, line 4", output);
        Assert.Contains(remedy, output);
    }

    [Fact]
    public async Task Two_channels_that_the_cloud_takes_for_one_sensor_are_refused()
    {
        await _cloud.StartAsync();

        var (exitCode, output) = await EdgeAsync("check", ToCloud, "[{driver: simulated, channels: [{sensor: air-t, value: 1}, {sensor: Air-T, value: 2}]}]");

        Assert.Equal(2, exitCode);
        Assert.Contains("read twice", output);
    }

    [Fact]
    public async Task A_spool_that_refuses_shows_in_the_health_report()
    {
        await _cloud.StartAsync();
        using (var spool = new SpoolFile(Path.Combine(_cloud.Scratch.Folder, "spool")))
            spool.Execute("create trigger refuse before insert on entries begin select raise(abort, 'disk trouble'); end");

        await using var gateway = new RunningGateway(_cloud.Scratch, ToCloud);

        await Wait.Until(() => _cloud.Data.Messages.ContactWith("gw-1")?.Health?.Errors.Count > 0);
        Assert.Contains("spool", _cloud.Command("gateway", "list", "--json").Text("1.health.errors.air-t"));
    }

    [Fact]
    public async Task A_gateway_without_a_clock_takes_the_time_from_the_cloud()
    {
        await _cloud.StartAsync();
        var before = DateTime.UtcNow;

        await using var gateway = new RunningGateway(_cloud.Scratch, ToCloud, machine: new("boot", () => Environment.TickCount64, () => DateTime.UnixEpoch, () => null));

        await Wait.Until(() => _cloud.Rows().Length == 3);
        Assert.All(_cloud.Data.Portfolio.Readings.Read("rink", "air-t"), reading => Assert.InRange(reading.Time, before.AddSeconds(-11), DateTime.UtcNow.AddSeconds(1)));
    }

    [Fact]
    public async Task Behind_an_outside_broker_a_reading_is_kept_until_the_clouds_receipt()
    {
        var certificate = TestCertificate.For(_cloud.Scratch);
        using var broker = await Mosquitto.StartSecuredAsync(_cloud.Scratch, certificate);
        await using var gateway = new RunningGateway(_cloud.Scratch, $"kind: mqtt, host: 127.0.0.1, port: {broker.Port}, password: one, ca_file: '{certificate.File}', timeout_s: 2");

        // The broker has acknowledged messages that nobody took.
        await gateway.Logs("the cloud has not confirmed");
        using var stop = new CancellationTokenSource();
        var feed = new OutsideBroker(new($"mqtts://cloud@127.0.0.1:{broker.Port}"), "two", certificate.File, _cloud.Inbox, _cloud.Log.Enqueue).RunAsync(stop.Token);

        await Wait.Until(() => _cloud.Rows().Length == 3);
        await gateway.Logs("works");
        Assert.Equal(["5", "6", "7"], _cloud.Rows().Select(row => row.Split(',')[2]));
        await stop.CancelAsync();
        await feed;
    }

    private async Task<(int ExitCode, string Output)> EdgeAsync(string command, string uplink, string sources = RunningGateway.ThreeRounds)
    {
        using var output = new StringWriter();
        return (await EdgeCli.RunAsync([command, RunningGateway.Configure(_cloud.Scratch, uplink, sources)], output, output, TestContext.Current.CancellationToken), output.ToString());
    }
}
