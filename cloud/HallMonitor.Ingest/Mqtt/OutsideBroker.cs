using HallMonitor.Ingest.Messages;
using HallMonitor.Protocol.Input;
using HallMonitor.Protocol.Wire;
using MQTTnet;
using MQTTnet.Formatter;

namespace HallMonitor.Ingest.Mqtt;

/// <summary>Fetches from a broker such as Mosquitto, and sends each gateway its receipt. That broker has to keep gateways to their own topics.</summary>
/// <param name="seats">Where several processes share the messages; null for one that takes them all.</param>
internal sealed class OutsideBroker(Uri address, string? password, string? caFile, Inbox inbox, Action<string> log, Seats? seats = null) : Feed($"broker at {address.Authority}", log)
{
    private const uint SharedSessionS = 30 * 24 * 3600;

    /// <summary>MQTTnet's 8 KB close TCP's window under load, and each closing costs 200 ms.</summary>
    private const int SocketBufferBytes = 1 << 20;

    private static readonly TimeSpan BetweenLooks = TimeSpan.FromSeconds(5);

    private readonly MqttClientTlsOptions _tls = Tls.Options(address.Scheme == "mqtts", address.IdnHost, caFile);
    private readonly HashSet<int> _uncleared = [];

    protected override async Task FetchAsync(CancellationToken cancellation)
    {
        using var held = seats;
        seats?.Take(inbox.Now);
        var seat = seats?.Own ?? Seats.Unshared;
        using var session = new BrokerSession(inbox);
        await session.ConnectAsync(Options(seat), cancellation);
        foreach (var filter in Filters(seat))
            await session.SubscribeAsync(filter, cancellation);
        ReportConnected();
        try
        {
            while (true)
            {
                await await Task.WhenAny(session.Ended, Task.Delay(BetweenLooks, cancellation));
                await (seats?.ClearLeftAsync(left => TryClearAsync(left, cancellation)) ?? Task.CompletedTask);
            }
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            await session.LeaveAsync(seat == Seats.Unshared ? 0 : SharedSessionS);
        }
    }

    private static IEnumerable<string> Filters(int seat) => Topics.FromGateways.Select(kind => $"{(seat == Seats.Unshared ? "" : "$share/hallmonitor/")}{Topics.For("+", kind)}");

    /// <summary>A broker may refuse another session's client id, which must not end our own.</summary>
    private async Task<bool> TryClearAsync(int seat, CancellationToken cancellation)
    {
        try
        {
            using var session = new BrokerSession(inbox);
            await session.ConnectAsync(Options(seat), cancellation);
            await session.EmptyAsync(Filters(seat), cancellation);
            await session.LeaveAsync(seat == Seats.Unshared ? 0 : SharedSessionS);
            return true;
        }
        catch (Exception e) when (!cancellation.IsCancellationRequested)
        {
            if (_uncleared.Add(seat))
                Log($"warning: What the broker may hold for the client id {Options(seat).ClientId} cannot be fetched: {Names.Printable(e.GetBaseException().Message).TrimEnd('.')}.");
            return false;
        }
    }

    /// <summary>The session lasts, so that the broker keeps for us what clients without a spool send while we are away.</summary>
    private MqttClientOptions Options(int seat)
    {
        var options = new MqttClientOptionsBuilder().WithTcpServer(address.IdnHost, address.Port > 0 ? address.Port : address.Scheme == "mqtts" ? 8883 : 1883).WithTlsOptions(_tls)
            .WithCredentials(address.UserInfo == "" ? null : Uri.UnescapeDataString(address.UserInfo), password)
            .WithCleanSession(false).WithKeepAlivePeriod(BrokerSession.Timeout).WithTimeout(BrokerSession.Timeout);
        var built = (seat == Seats.Unshared
            ? options.WithProtocolVersion(MqttProtocolVersion.V311).WithClientId("hallmonitor-cloud")
            : options.WithProtocolVersion(MqttProtocolVersion.V500).WithClientId($"hallmonitor-ingest-{seat}").WithSessionExpiryInterval(SharedSessionS).WithReceiveMaximum(BrokerSession.MostUnstored)).Build();
        ((MqttClientTcpOptions)built.ChannelOptions).BufferSize = SocketBufferBytes;
        return built;
    }
}
