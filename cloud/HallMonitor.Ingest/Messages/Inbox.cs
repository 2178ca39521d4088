using System.Collections.Concurrent;
using System.Diagnostics;
using HallMonitor.Core;
using HallMonitor.Core.Access;
using HallMonitor.Core.Messages;
using HallMonitor.Protocol.Input;
using HallMonitor.Protocol.Wire;

namespace HallMonitor.Ingest.Messages;

/// <param name="StillAside">Messages.</param>
internal readonly record struct ReplayResult(long Readings, long StillAside)
{
    public Phrase Summary => T($"Readings stored: {Readings}. Messages still aside: {StillAside}.",
        $"Gespeicherte Messwerte: {Readings}. Weiter zurückgestellte Nachrichten: {StillAside}.");
}

/// <summary>The one way by which messages reach the store, whatever carried them.</summary>
/// <param name="log">Gets a line when the store starts to refuse writes, and when it stops.</param>
internal sealed class Inbox(Portfolio portfolio, Keyring keyring, IMessageStore store, Action<string> log)
{
    /// <summary>A larger message is kept aside, so that it does not hold up the others.</summary>
    public const int LargestBytes = 4 << 20;

    /// <summary>A larger one is not taken in at all.</summary>
    public const int LargestKeptBytes = 16 << 20;

    private const int ReplayedAtOnce = 50;

    /// <summary>A store that another process has locked gives no error for minutes, while gateways give up much sooner.</summary>
    private static readonly TimeSpan LongestWrite = TimeSpan.FromSeconds(30);

    /// <summary>A balancer sends nothing to a process that is unwell, so no later write would end its fault.</summary>
    private static readonly TimeSpan RefusalCounts = TimeSpan.FromMinutes(5);

    private static readonly Phrase NothingLost = T(" Gateways keep their readings until it takes them.", " Die Gateways behalten ihre Messwerte, bis sie sie annimmt.");

    private readonly ConcurrentQueue<(Delivery Delivery, TaskCompletionSource Stored)> _waiting = [];
    private readonly RateLimit _rate = new();
    private Task _writing = Task.CompletedTask;
    private int _isWriting;
    private long _writeDueTicks = long.MaxValue, _refusalEndsTicks;
    private Phrase? _refusal;

    public DateTime Now => portfolio.Now;

    /// <summary>Why the last write failed, or that this one hangs; else null.</summary>
    public Phrase? Problem => Now.Ticks > Volatile.Read(ref _writeDueTicks)
        ? T("The store is locked or does not answer.", "Die Datenbank ist gesperrt oder antwortet nicht.") + NothingLost
        : Now.Ticks < Volatile.Read(ref _refusalEndsTicks) ? _refusal : null;

    /// <summary>As the health check says it.</summary>
    public string? Fault => Problem?.En;

    /// <summary>Hours, as a person has typed them.</summary>
    public static TimeSpan ParseShift(string? hours) => string.IsNullOrWhiteSpace(hours) ? TimeSpan.Zero
        : NumberText.Parse(hours) is { IsAmbiguous: false, Value: > -400_000 and < 400_000 } number ? TimeSpan.FromMilliseconds(Math.Round(number.Value * TimeSpan.MillisecondsPerHour))
        : throw new InputException(T($"The shift {InputException.Quote(hours)} is no number of hours, or could be two. Write it like -1 or 0.25.",
            $"Die Verschiebung {InputException.Quote(hours)} ist keine eindeutige Zahl von Stunden. Schreiben Sie etwa -1 oder 0,25."));

    /// <summary>For a broker that vouches for the gateway's id. Null if that gateway is revoked, and nothing is stored.</summary>
    public async Task<Delivery?> AcceptFromGatewayAsync(string id, MessageKind kind, byte[] payload, DateTime received) =>
        keyring.Gateway(id) is var gateway && gateway is { IsRevoked: true } ? null : await AcceptAsync(new(id, gateway?.Hall, kind, payload, received));

    /// <summary>Returns once all of the message is on disk, as readings or aside. It throws if the store refuses.</summary>
    public async Task<Delivery> AcceptAsync(Message message)
    {
        await Task.Delay(_rate.Delay(message.Sender, message.Payload.Length, TimeSpan.FromMilliseconds(Environment.TickCount64)));
        var delivery = new Delivery(message);
        if (message.Payload.Length > LargestBytes)
            delivery.Asides.Add(new(message, AsideCause.TooLarge, $"It is larger than {LargestBytes >> 20} MB. Replay it to store it, and have the sender make smaller messages."));
        else
            Read(delivery, message.Kind, message.Received, TimeSpan.Zero);

        var stored = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        _waiting.Enqueue((delivery, stored));
        if (Interlocked.Exchange(ref _isWriting, 1) == 0)
            _writing = Task.Run(WriteWaiting);
        await stored.Task;
        return delivery;
    }

    /// <summary>Waits for the commit that is under way, unless it hangs.</summary>
    public Task FinishAsync() => _writing.WaitAsync(LongestWrite).ContinueWith(_ => { }, TaskScheduler.Default);

    /// <summary>Tries a group again, against the hall as it is now.</summary>
    public ReplayResult Replay(AsideGroup group, TimeSpan shift)
    {
        if (shift != TimeSpan.Zero && !group.HasDoubtfulTimes)
        {
            throw new InputException(T("Only readings that are undated or in the future can be shifted. Leave the shift out.",
                "Nur undatierte oder zukünftige Messwerte lassen sich verschieben. Lassen Sie die Verschiebung weg."));
        }

        var (result, hall) = (default(ReplayResult), group.Hall ?? (keyring.Gateway(group.Sender) is { IsRevoked: false } gateway ? gateway.Hall : null));
        foreach (var some in store.Asides(group).Chunk(ReplayedAtOnce))
        {
            var deliveries = Array.ConvertAll(some, kept =>
            {
                var delivery = new Delivery(kept.Aside.Message with { Hall = hall }) { Replaces = kept.Id };
                var kind = !group.HasDoubtfulTimes ? delivery.Message.Kind : delivery.Message.Kind.HoldsBurst() ? MessageKind.Bursts : MessageKind.Readings;
                Read(delivery, kind, group.HasDoubtfulTimes ? Now : delivery.Message.Received, shift);
                return delivery;
            });
            store.Commit(deliveries);
            result = new(result.Readings + deliveries.Sum(d => d.Readings.Count), result.StillAside + deliveries.Sum(d => d.Asides.Count));
        }

        return result;
    }

    private void Read(Delivery delivery, MessageKind kind, DateTime now, TimeSpan shift)
    {
        try
        {
            if (delivery.Message.Hall is { } hall)
                new MessageReader(delivery, portfolio.Get(hall), now + UnixTime.ClockTolerance, shift).Read(kind);
            else
                delivery.Asides.Add(new(delivery.Message, AsideCause.UnknownGateway, "No gateway has this id. Add it with 'hallmonitor gateway add', and replay."));
        }
        catch (InputException e) when (portfolio.Books.Entries(delivery.Message.Hall!).Count > 0)
        {
            // The book answers, and one hall whose file cannot be read must not hold up the messages of all others.
            delivery.Asides.Add(new(delivery.Message, AsideCause.UnknownSensor, $"{e.Message} Then replay."));
        }
    }

    /// <summary>All that waits goes into one commit, so that many gateways share the wait for the disk.</summary>
    private void WriteWaiting()
    {
        do
        {
            var batch = new List<(Delivery Delivery, TaskCompletionSource Stored)>();
            while (_waiting.TryDequeue(out var next))
                batch.Add(next);
            if (batch.Count > 0)
                Write(batch);
            Interlocked.Exchange(ref _isWriting, 0);
        }
        while (!_waiting.IsEmpty && Interlocked.Exchange(ref _isWriting, 1) == 0);
    }

    private void Write(List<(Delivery Delivery, TaskCompletionSource Stored)> batch)
    {
        var (before, failure, started) = (_refusal, default(Exception), Stopwatch.GetTimestamp());
        Volatile.Write(ref _writeDueTicks, (Now + LongestWrite).Ticks);
        try
        {
            store.Commit(batch.ConvertAll(waiting => waiting.Delivery));
            Metrics.Committed(Stopwatch.GetElapsedTime(started), batch.Sum(waiting => waiting.Delivery.Readings.Count), batch.Sum(waiting => waiting.Delivery.Asides.Count));
        }
        catch (Exception e)
        {
            failure = e;
            Metrics.Refused(Stopwatch.GetElapsedTime(started));
        }

        Volatile.Write(ref _writeDueTicks, long.MaxValue);
        Volatile.Write(ref _refusalEndsTicks, (Now + RefusalCounts).Ticks);
        _refusal = Failures.IsFullDisk(failure) ? T("The store refuses writes. ", "Die Datenbank verweigert das Schreiben. ") + Failures.Explain(failure!) + NothingLost
            : failure?.Message.TrimEnd('.') is { } cause ? T($"The store refuses writes ({cause}).", $"Die Datenbank verweigert das Schreiben ({cause}).") + NothingLost
            : null;
        foreach (var (_, stored) in batch)
        {
            if (failure is null)
                stored.SetResult();
            else
                stored.SetException(new IOException(_refusal?.En, failure));
        }

        if (_refusal != before)
            log(_refusal is null ? "The store takes writes again." : $"error: {_refusal.En}");
    }
}
