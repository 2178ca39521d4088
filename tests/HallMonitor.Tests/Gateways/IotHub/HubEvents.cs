using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using Amqp;
using Amqp.Framing;
using Amqp.Listener;
using Amqp.Sasl;
using Amqp.Types;

namespace HallMonitor.Tests.Gateways.IotHub;

/// <summary>Plays a hub's Event Hubs-compatible endpoint on loopback, in plain AMQP. It takes any token.</summary>
internal sealed class HubEvents : IRequestProcessor, ILinkProcessor, IDisposable
{
    public const string Secret = "c2VjcmV0LWtleQ==";
    private const int BytesPerEvent = 1000;

    private static readonly string[] PartitionIds = ["0", "1"];

    private readonly int _port = TestServers.FreePort();
    private readonly Lock _lock = new();

    /// <summary>By partition and sequence number; null once it has expired.</summary>
    private readonly List<Func<Message>?>[] _events = [[], []];
    private DateTime _created = DateTime.UnixEpoch;
    private ContainerHost? _host;

    public HubEvents() => Open();

    public string ConnectionString => $"Endpoint=sb://127.0.0.1:{_port};SharedAccessKeyName=service;SharedAccessKey={Secret};EntityPath=roofs;UseDevelopmentEmulator=true";

    public string Group { get; set; } = "$Default";

    /// <summary>The sequence number at which each reader has begun.</summary>
    public ConcurrentQueue<int> Starts { get; } = [];

    /// <summary>The sequence number of an event that the next reader does not get, though it is kept.</summary>
    public int? LeftOutOnce { get; set; }

    public int Credit => 100;

    /// <param name="body">Bytes, or else an AMQP value.</param>
    /// <param name="isKept">False for an event that expires before a connected reader gets it.</param>
    public void Add(int partition, string? device, object body, Dictionary<string, string>? properties = null, string source = "Telemetry", DateTime? time = null, bool isKept = true)
    {
        lock (_lock)
        {
            var (number, enqueued) = ((long)_events[partition].Count, time ?? DateTime.UtcNow);
            _events[partition].Add(!isKept ? null : () =>
            {
                var message = new Message { BodySection = body is byte[] bytes ? new Data { Binary = bytes } : new AmqpValue { Value = body }, MessageAnnotations = new(), ApplicationProperties = new() };
                message.MessageAnnotations[new Symbol("x-opt-sequence-number")] = number;
                message.MessageAnnotations[new Symbol("x-opt-offset")] = $"{number * BytesPerEvent}";
                message.MessageAnnotations[new Symbol("x-opt-enqueued-time")] = enqueued;
                message.MessageAnnotations[new Symbol("iothub-message-source")] = source;
                if (device is not null)
                    message.MessageAnnotations[new Symbol("iothub-connection-device-id")] = device;
                foreach (var (name, value) in properties ?? [])
                    message.ApplicationProperties[name] = value;
                return message;
            });
        }
    }

    public void ExpireAll()
    {
        lock (_lock)
            Array.ForEach(_events, events => CollectionsMarshal.AsSpan(events).Clear());
    }

    public void MakeAnew(bool showsInItsDate)
    {
        lock (_lock)
        {
            Array.ForEach(_events, events => events.Clear());
            _created = _created.AddDays(showsInItsDate ? 1 : 0);
        }
    }

    public void Open()
    {
        _host = new(new Address($"amqp://127.0.0.1:{_port}"));
        _host.Listeners[0].SASL.EnableMechanism(TokenFollows.Name, new TokenFollows());
        _host.RegisterRequestProcessor("$cbs", this);
        _host.RegisterRequestProcessor("$management", this);
        _host.RegisterLinkProcessor(this);
        _host.Open();
    }

    public void Dispose() => _host?.Close();

    public void Process(RequestContext requestContext)
    {
        var asked = requestContext.Message.ApplicationProperties;
        lock (_lock)
        {
            var answer = asked["partition"] is string id ? Describe(id) : new Map { ["name"] = "roofs", ["created_at"] = _created, ["partition_ids"] = PartitionIds };
            requestContext.Complete(new Message(answer) { ApplicationProperties = new() { ["status-code"] = 200, ["status-description"] = "OK" } });
        }
    }

    public void Process(AttachContext attachContext)
    {
        // The address ends in GROUP/Partitions/ID, and the filter is like "amqp.annotation.x-opt-offset > -1".
        var source = (Source)attachContext.Attach.Source;
        var (path, filter) = (source.Address.Split('/'), ((string)((DescribedValue)source.FilterSet.Values.Single()).Value).Split(' '));
        var (events, bound) = (_events[int.Parse(path[^1])], long.Parse(filter[2].Trim('\'')));
        var number = bound < 0 ? -1 : (int)(filter[0].EndsWith("offset", StringComparison.Ordinal) ? bound / BytesPerEvent : bound);
        var start = Math.Max(0, filter[1] == ">" ? number + 1 : number);
        Starts.Enqueue(start);
        if (path[^3] != Group)
            attachContext.Complete(new Error(ErrorCode.NotFound) { Description = $"The messaging entity '{path[^3]}' could not be found. TrackingId:{Guid.NewGuid()}" });
        else if (number >= events.Count)
            attachContext.Complete(new Error("com.microsoft:argument-error") { Description = "That position is beyond the end." });
        else
            attachContext.Complete(new SourceLinkEndpoint(new Reader(this, events, start), attachContext.Link), 0);
    }

    private Map Describe(string id)
    {
        var events = _events[int.Parse(id)];
        long first = events.FindIndex(kept => kept is not null), last = events.Count - 1;
        return new()
        {
            ["name"] = "roofs",
            ["partition"] = id,
            ["is_partition_empty"] = first < 0,
            ["begin_sequence_number"] = first < 0 ? last : first,
            ["last_enqueued_sequence_number"] = last,
            ["last_enqueued_offset"] = $"{last * BytesPerEvent}",
            ["last_enqueued_time_utc"] = DateTime.UtcNow,
        };
    }

    private sealed class Reader(HubEvents hub, List<Func<Message>?> events, int next) : IMessageSource
    {
        public async Task<ReceiveContext?> GetMessageAsync(ListenerLink link)
        {
            Message? message = null;
            await Wait.Until(() => link.IsClosed || (message = Take()) is not null);
            return message is null ? null : new(link, message);
        }

        public void DisposeMessage(ReceiveContext receiveContext, DispositionContext dispositionContext) => dispositionContext.Complete();

        private Message? Take()
        {
            lock (hub._lock)
            {
                while (next < events.Count)
                {
                    var number = next++;
                    if (number == hub.LeftOutOnce)
                        hub.LeftOutOnce = null;
                    else if (events[number] is { } make)
                        return make();
                }

                return null;
            }
        }
    }

    /// <summary>The SDK's SASL mechanism, which proves nothing itself.</summary>
    private sealed class TokenFollows() : SaslProfile(Name)
    {
        public const string Name = "MSSBCBS";

        protected override ITransport UpgradeTransport(ITransport transport) => transport;

        protected override DescribedList? GetStartCommand(string hostname) => null;

        protected override DescribedList OnCommand(DescribedList command) => new SaslOutcome { Code = SaslCode.Ok };
    }
}
