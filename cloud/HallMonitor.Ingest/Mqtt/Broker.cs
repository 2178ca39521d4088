using System.Buffers;
using System.Collections;
using System.Net;
using System.Net.Security;
using HallMonitor.Core.Access;
using HallMonitor.Ingest.Messages;
using HallMonitor.Protocol.Wire;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Protocol;
using MQTTnet.Server;

namespace HallMonitor.Ingest.Mqtt;

/// <summary>The broker inside the server. It passes nothing on between clients: a message goes to the store, and its receipt back to its gateway.</summary>
internal sealed class Broker : IAsyncDisposable
{
    private readonly Keyring _keyring;
    private readonly Inbox _inbox;
    private readonly BrokerListener _listener;
    private readonly MqttServer _server;

    /// <summary>The session items of our own receipts, by which they are told from what clients publish.</summary>
    private readonly Hashtable _own = [];

    public Broker(Keyring keyring, Inbox inbox, IPEndPoint address, SslStreamCertificateContext? certificate)
    {
        (_keyring, _inbox, _listener) = (keyring, inbox, new(address, certificate));
        _server = new MqttServerFactory().CreateMqttServer(new() { DefaultCommunicationTimeout = TimeSpan.FromSeconds(30) }, [_listener]);
        _server.ValidatingConnectionAsync += LogInAsync;
        _server.InterceptingSubscriptionAsync += SubscribeAsync;
        _server.InterceptingPublishAsync += PublishAsync;
    }

    public IPEndPoint Address => _listener.Address;

    /// <summary>Null while it takes connections.</summary>
    public string? Fault => _server.IsStarted && _listener.IsAccepting ? null : "The broker has stopped. Start the server again.";

    public Task StartAsync() => _server.StartAsync();

    public async ValueTask DisposeAsync()
    {
        await _server.StopAsync();
        _server.Dispose();
        _listener.Dispose();
    }

    /// <summary>Any client id will do, except another gateway's, which is a mix-up. <see cref="NamedClient"/> has put the user's name before it.</summary>
    private Task LogInAsync(ValidatingConnectionEventArgs login)
    {
        if (_keyring.LogIn(login.UserName ?? "", login.Password ?? "") is not { } gateway)
            login.ReasonCode = MqttConnectReasonCode.BadUserNameOrPassword;
        else if (login.ClientId?.Split('/', 2) is [_, var id] && id != gateway.Id && _keyring.Gateway(id) is not null)
            login.ReasonCode = MqttConnectReasonCode.ClientIdentifierNotValid;
        else
            login.SessionItems[typeof(Session)] = new Session(gateway, login.ProtocolVersion);

        // Version 5 leaves it to the broker to name a client that has no id.
        if (string.IsNullOrEmpty(login.ClientId))
            login.AssignedClientIdentifier = $"{Guid.NewGuid()}";
        return Task.CompletedTask;
    }

    private Task SubscribeAsync(InterceptingSubscriptionEventArgs subscription)
    {
        if (Valid(subscription.SessionItems) is not { } session || subscription.TopicFilter.Topic != Topics.Receipts(session.Gateway.Id))
            (subscription.ProcessSubscription, subscription.Response.ReasonCode) = (false, MqttSubscribeReasonCode.NotAuthorized);
        return Task.CompletedTask;
    }

    /// <summary>The acknowledgement waits for this. If the store refuses, the exception ends the connection without one.</summary>
    private async Task PublishAsync(InterceptingPublishEventArgs publish)
    {
        publish.ProcessPublish = ReferenceEquals(publish.SessionItems, _own);
        if (publish.ProcessPublish)
            return;

        var session = Valid(publish.SessionItems);
        if (session is null || Topics.Parse(publish.ApplicationMessage.Topic ?? "") is not var (id, kind) || id != session.Gateway.Id)
        {
            // Version 3.1.1 has no way to refuse, and would take any acknowledgement for a success.
            (publish.Response.ReasonCode, publish.CloseConnection) = (MqttPubAckReasonCode.NotAuthorized, session?.Version != MqttProtocolVersion.V500);
            return;
        }

        var payload = publish.ApplicationMessage.Payload.ToArray();
        await _inbox.AcceptAsync(new(id, session.Gateway.Hall, kind, payload, _inbox.Now));
        await _server.InjectApplicationMessage(new(Receipts.For(id, payload, _inbox.Now)) { CustomSessionItems = _own });
    }

    /// <summary>Looked up each time, so that revoking a gateway also ends what it may do on a connection that is open.</summary>
    private Session? Valid(IDictionary? items) => items?[typeof(Session)] is Session session && _keyring.Gateway(session.Gateway.Id) == session.Gateway ? session : null;

    private sealed record Session(GatewayAccount Gateway, MqttProtocolVersion Version);
}

internal static class Receipts
{
    /// <summary>At most once is enough: a gateway that misses its receipt sends the message again.</summary>
    public static MqttApplicationMessage For(string gateway, byte[] payload, DateTime now) =>
        new MqttApplicationMessageBuilder().WithTopic(Topics.Receipts(gateway)).WithPayload(WireJson.Write(new Receipt(Receipt.Digest(payload), now))).Build();
}
