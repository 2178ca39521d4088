using System.Data.Common;
using HallMonitor.Core.Readings;

namespace HallMonitor.Storage.Readings;

/// <summary>Readings of one sensor from one source, sorted by time and not empty. Each source keeps its own copy of a reading, so one can be taken back without touching the others.</summary>
/// <param name="Source">An import's id, or <see cref="Sent"/>.</param>
internal sealed record Run(string Hall, string Sensor, long Source, Reading[] Readings)
{
    /// <summary>The source of all that came by message.</summary>
    public const long Sent = 0;

    /// <summary>Their readings in order and each time once, in pieces.</summary>
    /// <param name="runs">By their first times.</param>
    public static IEnumerable<Reading[]> Merged(IEnumerable<Run> runs)
    {
        Reading[] waiting = [];
        foreach (var run in runs)
        {
            var ready = waiting.IndexFrom(run.Readings[0].Time);
            if (ready > 0)
                yield return ready == waiting.Length ? waiting : waiting[..ready];
            waiting = ready == waiting.Length ? run.Readings : Series.InOrder([.. waiting.AsSpan(ready), .. run.Readings]);
        }

        if (waiting.Length > 0)
            yield return waiting;
    }
}

/// <summary>Where the readings' values lie. All else about them is in SQL, whose connection and transaction each call is given.</summary>
internal interface IValueStore
{
    /// <summary>All between the two times, by the runs' first times. Runs may reach beyond them, or be of imports that failed or were taken back.</summary>
    IEnumerable<Run> Read(DbConnection connection, string hall, string sensor, DateTime from, DateTime to);

    /// <summary>On disk once the transaction is committed, if not before.</summary>
    void Add(DbConnection connection, IReadOnlyList<Run> runs);

    /// <summary>Frees the room of an import that no longer counts.</summary>
    /// <param name="connection">Null if its transaction was rolled back.</param>
    void Remove(DbConnection? connection, string hall, long import);

    /// <summary>Throws unless it answers.</summary>
    void Probe(DbConnection connection);
}
