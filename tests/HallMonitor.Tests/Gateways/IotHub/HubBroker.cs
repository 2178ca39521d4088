using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Web;
using MQTTnet.Formatter;
using MQTTnet.Protocol;
using MQTTnet.Server;

namespace HallMonitor.Tests.Gateways.IotHub;

internal sealed record HubMessage(string Device, Dictionary<string, string> Properties, byte[] Body);

/// <summary>Plays the side of a hub that devices see, over TLS on loopback, with the one device gw-1. It shares no code with the gateway.</summary>
internal sealed class HubBroker : IAsyncDisposable
{
    public const int LargestBytes = 256 * 1024;
    private const string Host = "127.0.0.1", Device = "gw-1", Scheme = "SharedAccessSignature ", Events = $"devices/{Device}/messages/events/";

    private readonly int _port = TestServers.FreePort();
    private readonly TestCertificate _certificate;
    private readonly MqttServer _server;

    public HubBroker(Scratch scratch)
    {
        _certificate = TestCertificate.For(scratch);
        _server = new MqttServerFactory().CreateMqttServer(new MqttServerOptionsBuilder().WithoutDefaultEndpoint().WithEncryptedEndpoint().WithEncryptedEndpointPort(_port)
            .WithEncryptedEndpointBoundIPAddress(IPAddress.Loopback).WithEncryptedEndpointBoundIPV6Address(IPAddress.None)
            .WithEncryptionCertificate(X509Certificate2.CreateFromPemFile(_certificate.File, _certificate.KeyFile)).Build());
        _server.ValidatingConnectionAsync += LogInAsync;
        _server.InterceptingPublishAsync += PublishAsync;
        _server.StartAsync().GetAwaiter().GetResult();
    }

    public byte[] Key { get; set; } = RandomNumberGenerator.GetBytes(32);

    public Func<DateTime> Now { get; set; } = () => DateTime.UtcNow;

    /// <summary>Gets each message before it is acknowledged.</summary>
    public Action<HubMessage>? Route { get; set; }

    public ConcurrentQueue<HubMessage> Messages { get; } = [];

    /// <summary>Those that were accepted.</summary>
    public ConcurrentQueue<string> Tokens { get; } = [];

    public ConcurrentQueue<string> Refusals { get; } = [];

    public string ConnectionString => $"HostName={Host};DeviceId={Device};SharedAccessKey={Convert.ToBase64String(Key)}";

    public string Uplink(string? secret = null) => $"kind: iot-hub, port: {_port}, ca_file: '{_certificate.File}', {secret ?? $"connection_string: '{ConnectionString}'"}";

    public async ValueTask DisposeAsync()
    {
        await _server.StopAsync();
        _server.Dispose();
    }

    private static Dictionary<string, string> Pairs(string text)
    {
        var pairs = HttpUtility.ParseQueryString(text);
        return pairs.AllKeys.ToDictionary(name => name!, name => pairs[name]!);
    }

    private Task LogInAsync(ValidatingConnectionEventArgs login)
    {
        var token = Pairs(login.Password.StartsWith(Scheme, StringComparison.Ordinal) ? login.Password[Scheme.Length..] : "");
        using var hmac = new HMACSHA256(Key);
        var refusal = login.ProtocolVersion != MqttProtocolVersion.V311 || login.ClientId != Device || login.UserName != $"{Host}/{Device}/?api-version=2021-04-12" ? "wrong name"
            : token.Count != 3 || token["sr"] != $"{Host}/devices/{Device}" ? "wrong resource"
            : token["sig"] != Convert.ToBase64String(hmac.ComputeHash(Encoding.ASCII.GetBytes(WebUtility.UrlEncode(token["sr"]) + "\n" + token["se"]))) ? "wrong signature"
            : HasEnded(token["se"]) ? "expired token"
            : null;
        if (refusal is null)
        {
            login.SessionItems["se"] = token["se"];
            Tokens.Enqueue(login.Password);
        }
        else
        {
            login.ReasonCode = MqttConnectReasonCode.NotAuthorized;
            Refusals.Enqueue(refusal);
        }

        return Task.CompletedTask;
    }

    /// <summary>MQTT 3.1.1 has no other way to refuse a message than to hang up.</summary>
    private Task PublishAsync(InterceptingPublishEventArgs publish)
    {
        var (topic, body) = (publish.ApplicationMessage.Topic, publish.ApplicationMessage.Payload.ToArray());
        var properties = topic.StartsWith(Events, StringComparison.Ordinal) ? Pairs(topic[Events.Length..]) : null;
        var refusal = properties is null || publish.ApplicationMessage.QualityOfServiceLevel != MqttQualityOfServiceLevel.AtLeastOnce ? "wrong topic or QoS"
            : HasEnded((string)publish.SessionItems["se"]!) ? "token has ended"
            : body.Length + properties.Sum(pair => pair.Key.Length + pair.Value.Length) > LargestBytes ? "too large"
            : null;
        if (refusal is null)
        {
            var message = new HubMessage(publish.ClientId, properties!, body);
            Route?.Invoke(message);
            Messages.Enqueue(message);
        }
        else
        {
            (publish.ProcessPublish, publish.CloseConnection) = (false, true);
            Refusals.Enqueue(refusal);
        }

        return Task.CompletedTask;
    }

    private bool HasEnded(string expiry) => DateTime.UnixEpoch.AddSeconds(long.Parse(expiry)) <= Now();
}
