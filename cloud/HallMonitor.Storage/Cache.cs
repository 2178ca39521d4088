using System.Collections.Concurrent;
using HallMonitor.Core.Assessment.Checkpoints;
using HallMonitor.Core.Watching;
using HallMonitor.Storage.Postgres;
using HallMonitor.Storage.Sqlite;
using Microsoft.Data.Sqlite;

namespace HallMonitor.Storage;

/// <summary>What may be lost, and so is in no backup. On one machine it has a file of its own, which no import keeps locked.</summary>
internal sealed class Cache(SqlDatabase database) : ICheckpointStore, IJobStore
{
    private readonly ConcurrentDictionary<string, bool> _turns = [];

    public static IReadOnlyList<Upgrade> Upgrades { get; } =
    [
        connection => connection.Execute("create table checkpoints (hall text primary key, checkpoint blob not null) strict; create table pulses (job text primary key, time integer not null) strict"),
    ];

    public byte[]? Read(string hall) => Mending(() => database.Query(row => row.GetFieldValue<byte[]>(0), "select checkpoint from checkpoints where hall = $1", hall).SingleOrDefault());

    public void Put(string hall, byte[] checkpoint) =>
        Mending(() => database.Execute("insert into checkpoints values ($1, $2) on conflict (hall) do update set checkpoint = excluded.checkpoint", hall, checkpoint));

    public IReadOnlyDictionary<string, DateTime> Pulses() => Mending(() => database.Query(row => (row.GetString(0), row.GetUtc(1)), "select job, time from pulses").ToDictionary());

    public void Pulse(string job, DateTime time) => Mending(() => database.Execute("insert into pulses values ($1, $2) on conflict (job) do update set time = excluded.time", job, time));

    /// <summary>With SQLite, among this process's jobs only. A second process then repeats their work, which does no harm.</summary>
    public IDisposable? TryTakeTurn(string name) => database is PostgresDatabase postgres ? postgres.TryTakeTurn(name) : _turns.TryAdd(name, true) ? new Turn(_turns, name) : null;

    /// <summary>A file that is damaged or gone is made anew.</summary>
    private TResult Mending<TResult>(Func<TResult> work)
    {
        try
        {
            return work();
        }
        catch (Exception e) when (database is SqliteFile file && e is FileNotFoundException or SqliteException { SqliteErrorCode: SQLitePCL.raw.SQLITE_CORRUPT or SQLitePCL.raw.SQLITE_NOTADB })
        {
            file.Delete();
            return work();
        }
    }

    private sealed class Turn(ConcurrentDictionary<string, bool> turns, string name) : IDisposable
    {
        public void Dispose() => turns.TryRemove(name, out _);
    }
}
