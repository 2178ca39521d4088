using HallMonitor.Protocol.Wire;

namespace HallMonitor.Core.Messages;

/// <param name="Sender">A gateway's id, or "token" and a token's name.</param>
/// <param name="Hall">Null for a gateway that nobody has added.</param>
internal sealed record Message(string Sender, string? Hall, MessageKind Kind, byte[] Payload, DateTime Received);

internal enum AsideCause { UnknownSensor, UnknownGateway, Unit, Future, Undated, Different, TooLarge, Broken }

/// <summary>A message, or the part of one, that could not be used.</summary>
internal sealed record Aside(Message Message, AsideCause Cause, string Reason);

/// <summary>What becomes of one message.</summary>
internal sealed record Delivery(Message Message)
{
    /// <summary>In stored units.</summary>
    public List<Measurement> Readings { get; } = [];

    /// <summary>Each with one channel.</summary>
    public List<Burst> Bursts { get; } = [];

    public List<Aside> Asides { get; } = [];

    public Health? Health { get; set; }

    /// <summary>The message that was kept aside and is being tried again.</summary>
    public long? Replaces { get; init; }
}

/// <summary>All that one sender has aside for one cause.</summary>
/// <param name="Reasons">The latest few.</param>
/// <param name="Sample">The start of the latest message.</param>
internal sealed record AsideGroup(string Sender, string? Hall, AsideCause Cause, long Messages, DateTime First, DateTime Last, IReadOnlyList<string> Reasons, string Sample)
{
    /// <summary>Storing these as they are is a person's decision.</summary>
    public bool HasDoubtfulTimes => Cause is AsideCause.Future or AsideCause.Undated;
}

internal sealed record Contact(DateTime LastMessage, DateTime? HealthReceived, Health? Health);

/// <summary>What comes in by message. Its readings join those of <see cref="Readings.IReadingStore"/>.</summary>
internal interface IMessageStore
{
    /// <summary>All or nothing, and on disk when it returns. A reading that contradicts a stored one is added to its delivery's asides.</summary>
    void Commit(IReadOnlyList<Delivery> deliveries);

    Contact? ContactWith(string sender);

    IReadOnlyList<AsideGroup> AsideGroups();

    /// <summary>Those that are there when the enumeration starts, the oldest first.</summary>
    IEnumerable<(long Id, Aside Aside)> Asides(AsideGroup group);

    /// <summary>Only those that had come when the group was listed.</summary>
    long Discard(AsideGroup group);

    /// <summary>By sensor, then by time.</summary>
    IEnumerable<Burst> Bursts(string hall);

    /// <summary>Also of those that have expired. It reads no sample.</summary>
    IReadOnlyList<DateTime> BurstStarts(string hall, string sensor);

    /// <summary>Null if it has expired.</summary>
    Burst? BurstAt(string hall, string sensor, DateTime start);

    /// <summary>Erases their samples, and says of how many.</summary>
    int ExpireBursts(string hall, DateTime storedBefore);

    /// <summary>How far a stream of messages has been read.</summary>
    long? Position(string stream);

    void SetPosition(string stream, long position);
}
