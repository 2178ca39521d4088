using System.Text;
using HallMonitor.Edge;

namespace HallMonitor.Tests.Gateways;

/// <summary>A gateway in this process, with its spool in the scratch folder.</summary>
internal sealed class RunningGateway : TextWriter
{
    public const string ThreeRounds = "[{driver: simulated, every_s: 0.02, rounds: 3, channels: [{sensor: air-t, value: 5, per_round: 1}]}]";

    private readonly CancellationTokenSource _stop = new();
    private readonly StringBuilder _log = new();
    private readonly Task _run;

    public RunningGateway(Scratch scratch, string uplink, string sources = ThreeRounds, Machine? machine = null, string id = "gw-1") =>
        _run = new Gateway(GatewayConfig.Load(Configure(scratch, uplink, sources, id)), machine ?? Machine.This(trustsClock: true), new(this)).RunAsync(_stop.Token);

    public override Encoding Encoding => Encoding.UTF8;

    public static string Configure(Scratch scratch, string uplink, string sources = ThreeRounds, string id = "gw-1") =>
        scratch.Write("gateway.yaml", $"format: 1\nid: {id}\nspool: ./spool\nuplink: {{{uplink}}}\nsources: {sources}\n");

    public Task Logs(string text) => Wait.Until(() => ToString().Contains(text));

    public override string ToString()
    {
        lock (_log)
            return _log.ToString();
    }

    public override void Write(char value)
    {
        lock (_log)
            _log.Append(value);
    }

    public override async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        await _run;
        _stop.Dispose();
        await base.DisposeAsync();
    }
}
