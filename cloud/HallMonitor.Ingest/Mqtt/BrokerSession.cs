using System.Buffers;
using HallMonitor.Ingest.Messages;
using HallMonitor.Protocol.Wire;
using MQTTnet;
using MQTTnet.Protocol;

namespace HallMonitor.Ingest.Mqtt;

/// <summary>One connection to an outside broker. Messages are stored side by side, so that they share a commit, and acknowledged in their order, as MQTT demands.</summary>
internal sealed class BrokerSession : IDisposable
{
    public const ushort MostUnstored = 200;

    public static readonly TimeSpan Timeout = TimeSpan.FromSeconds(15);

    /// <summary>A broker that has sent nothing for this long has nothing queued.</summary>
    private static readonly TimeSpan Quiet = TimeSpan.FromSeconds(2);

    private readonly Inbox _inbox;
    private readonly IMqttClient _client = new MqttClientFactory().CreateMqttClient();
    private readonly TaskCompletionSource _ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Dictionary<string, DateTime> _arrivals = [];
    private Task _last = Task.CompletedTask;
    private long _received;

    public BrokerSession(Inbox inbox)
    {
        _inbox = inbox;
        _client.DisconnectedAsync += _ => Task.FromResult(_ended.TrySetException(new IOException("the connection has ended")));
        _client.ApplicationMessageReceivedAsync += async received =>
        {
            received.AutoAcknowledge = false;

            // It counts as the last before it is read, which can take so long that the broker would pass for quiet.
            var stored = new TaskCompletionSource<Task>();
            _last = AcknowledgeAsync(_last, stored.Task.Unwrap(), received);
            stored.SetResult(_ended.Task.IsCompleted ? _ended.Task : StoreAsync(received.ApplicationMessage));
            if (++_received % MostUnstored == 0)
                await _last.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        };
    }

    /// <summary>It fails when the connection ends or a message cannot be stored, and never ends otherwise.</summary>
    public Task Ended => _ended.Task;

    public async Task ConnectAsync(MqttClientOptions options, CancellationToken cancellation)
    {
        if ((await _client.ConnectAsync(options, cancellation).WaitAsync(Timeout, cancellation)).ResultCode is var code and not MqttClientConnectResultCode.Success)
            throw new IOException($"it refuses the login ({code}). Check the user in --broker, and HALLMONITOR_BROKER_PASSWORD");
    }

    public async Task SubscribeAsync(string filter, CancellationToken cancellation)
    {
        if ((await _client.SubscribeAsync(filter, MqttQualityOfServiceLevel.AtLeastOnce, cancellation).WaitAsync(Timeout, cancellation)).Items.Single().ResultCode > MqttClientSubscribeResultCode.GrantedQoS2)
            throw new IOException($"it does not let us read {filter}. Allow that in its access list");
    }

    /// <summary>Ends the subscriptions, and stores what the broker still has for them.</summary>
    public async Task EmptyAsync(IEnumerable<string> filters, CancellationToken cancellation)
    {
        foreach (var filter in filters)
            await _client.UnsubscribeAsync(filter, cancellation).WaitAsync(Timeout, cancellation);
        for (Task? seen = null; seen != _last;)
        {
            await (seen = _last).WaitAsync(cancellation);

            // Its answer comes after whatever our acknowledgements have made it send, however slow it is.
            await _client.PingAsync(cancellation).WaitAsync(Timeout, cancellation);
            await await Task.WhenAny(Ended, Task.Delay(Quiet, cancellation));
        }
    }

    /// <summary>Finishes what it has begun to store. The session stays at the broker.</summary>
    public async Task LeaveAsync(uint sessionS)
    {
        using var limit = new CancellationTokenSource(Timeout);
        await _last.WaitAsync(limit.Token);
        await _client.DisconnectAsync(new MqttClientDisconnectOptionsBuilder().WithSessionExpiryInterval(sessionS).Build(), limit.Token);
    }

    public void Dispose() => _client.Dispose();

    private async Task AcknowledgeAsync(Task before, Task stored, MqttApplicationMessageReceivedEventArgs received)
    {
        try
        {
            await Task.WhenAll(before, stored);
            await received.AcknowledgeAsync(CancellationToken.None);
        }
        catch (Exception e)
        {
            // Without an acknowledgement, the broker brings it again on the next connection.
            _ended.TrySetException(e);
            throw;
        }
    }

    /// <summary>A retained message comes again with every subscription, and one without a time would pass for fresh each time.</summary>
    private async Task StoreAsync(MqttApplicationMessage message)
    {
        if (message.Retain || Topics.Parse(message.Topic) is not var (gateway, kind) || !Topics.IsGatewayId(gateway) || message.Payload.Length > Inbox.LargestKeptBytes)
            return;

        // Readings without a time are dated by their arrival, so messages that come together must not share a millisecond.
        var (payload, earliest) = (message.Payload.ToArray(), _arrivals.GetValueOrDefault(gateway).AddMilliseconds(1));
        var arrival = _arrivals[gateway] = _inbox.Now is var now && now > earliest ? now : earliest;
        if (await _inbox.AcceptFromGatewayAsync(gateway, kind, payload, arrival) is not null)
            await _client.PublishAsync(Receipts.For(gateway, payload, _inbox.Now));
    }
}
