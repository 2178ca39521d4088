using System.Buffers;
using HallMonitor.Core.Watching;
using HallMonitor.Ingest.Messages;
using HallMonitor.Protocol.Wire;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Protocol;

namespace HallMonitor.Ingest.Mqtt;

/// <summary>Fetches from a broker such as Mosquitto, and sends each gateway its receipt. That broker has to keep gateways to their own topics.</summary>
/// <param name="sharing">Where several processes share the messages; null for one that takes them all.</param>
internal sealed class OutsideBroker(Uri address, string? password, string? caFile, Inbox inbox, Action<string> log, IJobStore? sharing = null) : Feed($"broker at {address.Authority}", log)
{
    private const ushort MostUnstored = 100;
    private const int MostSeats = 100;

    /// <summary>For so long the broker keeps its share for a process that has died.</summary>
    private const uint SessionS = 24 * 3600;

    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(15);

    private readonly MqttClientTlsOptions _tls = Tls.Options(address.Scheme == "mqtts", address.IdnHost, caFile);

    private IEnumerable<string> Filters => Topics.FromGateways.Select(kind => $"{(sharing is null ? "" : "$share/hallmonitor/")}{Topics.For("+", kind)}");

    protected override async Task FetchAsync(CancellationToken cancellation)
    {
        var (seat, turn) = TakeSeat();
        using var held = turn;
        using var client = new MqttClientFactory().CreateMqttClient();
        var (closed, room, last) = (new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously), new SemaphoreSlim(MostUnstored), Task.CompletedTask);
        client.DisconnectedAsync += _ => Task.FromResult(closed.TrySetException(new IOException("the connection has ended")));

        // Messages are stored side by side, so that they share a commit, and acknowledged in their order, as MQTT demands.
        async Task AcknowledgeAsync(Task before, Task stored, MqttApplicationMessageReceivedEventArgs received)
        {
            try
            {
                await Task.WhenAll(before, stored);
                await received.AcknowledgeAsync(CancellationToken.None);
            }
            catch (Exception e)
            {
                // Without an acknowledgement, the broker brings it again on the next connection.
                closed.TrySetException(e);
                throw;
            }
            finally
            {
                room.Release();
            }
        }

        client.ApplicationMessageReceivedAsync += async received =>
        {
            received.AutoAcknowledge = false;
            await room.WaitAsync(CancellationToken.None);
            last = AcknowledgeAsync(last, StoreAsync(client, received.ApplicationMessage), received);
        };

        await ConnectAsync(client, seat, cancellation);
        ReportConnected();
        await closed.Task.WaitAsync(cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (closed.Task.IsFaulted)
            await closed.Task;

        // One that leaves hands its share to the others. The last keeps it, so that the broker holds on to what comes meanwhile.
        using var limit = new CancellationTokenSource(Timeout);
        foreach (var filter in AreOthersSeated(seat) ? Filters : [])
            await client.UnsubscribeAsync(filter, limit.Token);
        await last.WaitAsync(limit.Token);
        await client.DisconnectAsync(new MqttClientDisconnectOptionsBuilder().WithSessionExpiryInterval(sharing is null ? 0 : SessionS).Build(), limit.Token);
    }

    /// <summary>The lowest number that is free, so that whichever process starts next takes over the session of one that has died.</summary>
    private (int Seat, IDisposable? Turn) TakeSeat()
    {
        for (var seat = 1; sharing is not null; seat++)
        {
            if (sharing.TryTakeTurn($"ingest/{seat}") is { } turn)
                return (seat, turn);
        }

        return default;
    }

    private bool AreOthersSeated(int own) => sharing is not null && Enumerable.Range(1, MostSeats).Any(seat =>
    {
        using var free = seat == own ? null : sharing.TryTakeTurn($"ingest/{seat}");
        return seat != own && free is null;
    });

    private async Task ConnectAsync(IMqttClient client, int seat, CancellationToken cancellation)
    {
        // The session lasts, so that the broker keeps for us what clients without a spool send while we are away.
        var options = new MqttClientOptionsBuilder().WithTcpServer(address.IdnHost, address.Port > 0 ? address.Port : address.Scheme == "mqtts" ? 8883 : 1883).WithTlsOptions(_tls)
            .WithCredentials(address.UserInfo == "" ? null : Uri.UnescapeDataString(address.UserInfo), password).WithCleanSession(false).WithKeepAlivePeriod(Timeout).WithTimeout(Timeout);
        options = sharing is null
            ? options.WithProtocolVersion(MqttProtocolVersion.V311).WithClientId("hallmonitor-cloud")
            : options.WithProtocolVersion(MqttProtocolVersion.V500).WithClientId($"hallmonitor-ingest-{seat}").WithSessionExpiryInterval(SessionS).WithReceiveMaximum(MostUnstored);
        if ((await client.ConnectAsync(options.Build(), cancellation).WaitAsync(Timeout, cancellation)).ResultCode is var code and not MqttClientConnectResultCode.Success)
            throw new IOException($"it refuses the login ({code}). Check the user in --broker, and HALLMONITOR_BROKER_PASSWORD");
        foreach (var topic in Filters)
        {
            if ((await client.SubscribeAsync(topic, MqttQualityOfServiceLevel.AtLeastOnce, cancellation).WaitAsync(Timeout, cancellation)).Items.Single().ResultCode > MqttClientSubscribeResultCode.GrantedQoS2)
                throw new IOException($"it does not let us read {topic}. Allow that in its access list");
        }
    }

    /// <summary>A retained message comes again with every subscription, and one without a time would pass for fresh each time.</summary>
    private async Task StoreAsync(IMqttClient client, MqttApplicationMessage message)
    {
        if (message.Retain || Topics.Parse(message.Topic) is not var (gateway, kind) || !Topics.IsGatewayId(gateway) || message.Payload.Length > Inbox.LargestKeptBytes)
            return;
        var payload = message.Payload.ToArray();
        if (await inbox.AcceptFromGatewayAsync(gateway, kind, payload, inbox.Now) is not null)
            await client.PublishAsync(Receipts.For(gateway, payload, inbox.Now));
    }
}
