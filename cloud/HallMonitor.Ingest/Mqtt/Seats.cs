using HallMonitor.Core.Watching;

namespace HallMonitor.Ingest.Mqtt;

/// <summary>
/// Numbers the processes that share a broker. The broker goes on keeping messages for the session of a seat whose process has gone,
/// so the next process to start sits down there, or else one that still runs empties that session and ends its subscriptions.
/// </summary>
internal sealed class Seats(IJobStore jobs) : IDisposable
{
    /// <summary>The session of the one process that an installation had before it moved to servers.</summary>
    public const int Unshared = 0;

    private const string Prefix = "ingest/";

    private static readonly DateTime Cleared = DateTime.UnixEpoch;

    private IDisposable? _turn;
    private List<int> _wereFree = [];

    public int Own { get; private set; } = 1;

    /// <summary>The one that it had, or else the lowest that is free.</summary>
    public void Take(DateTime now)
    {
        Dispose();
        for (var next = 1; (_turn = jobs.TryTakeTurn($"{Prefix}{Own}")) is null; next++)
            Own = next;
        jobs.Pulse($"{Prefix}{Own}", now);
    }

    /// <summary>A seat counts as left once it is free at two calls in a row, since a restart of the database frees them all for a moment.</summary>
    /// <param name="tryClear">If it fails, it is tried again at the next call.</param>
    public async Task ClearLeftAsync(Func<int, Task<bool>> tryClear)
    {
        if (jobs.TryTakeTurn($"{Prefix}{Own}") is { } regained)
        {
            Dispose();
            (_turn, _wereFree) = (regained, []);
            return;
        }

        var (pulses, free) = (jobs.Pulses(), new List<int>());
        var seats = pulses.Keys.Where(key => key.StartsWith(Prefix, StringComparison.Ordinal)).Select(key => int.Parse(key[Prefix.Length..], provider: null)).Union([Unshared]);
        foreach (var seat in seats.Where(seat => pulses.GetValueOrDefault($"{Prefix}{seat}") != Cleared))
        {
            using var turn = jobs.TryTakeTurn($"{Prefix}{seat}");
            if (turn is null)
                continue;
            free.Add(seat);
            if (_wereFree.Contains(seat) && await tryClear(seat))
                jobs.Pulse($"{Prefix}{seat}", Cleared);
        }

        _wereFree = free;
    }

    public void Dispose() => Interlocked.Exchange(ref _turn, null)?.Dispose();
}
