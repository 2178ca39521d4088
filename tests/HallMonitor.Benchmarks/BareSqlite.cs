using HallMonitor.Storage;
using Microsoft.Data.Sqlite;

namespace HallMonitor.Benchmarks;

/// <summary>The baseline for the store: a row for each reading, one prepared command, a write-ahead log that is synced at each commit, and 64 MB of cache.</summary>
internal sealed class BareSqlite : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("hallmonitor-bench-");
    private readonly SqliteConnection _connection;

    public BareSqlite()
    {
        _connection = new($"Data Source={Path.Combine(_folder.FullName, "bare.db")};Pooling=False");
        _connection.Open();
        _connection.Execute("pragma journal_mode = wal; pragma synchronous = full; pragma cache_size = -64000; "
            + "create table readings (series integer, time integer, value real, primary key (series, time)) without rowid");
    }

    public void Commit(IEnumerable<(long Series, long TimeMs, double Value)> readings)
    {
        using var transaction = _connection.BeginTransaction();
        using var insert = _connection.Command("insert or ignore into readings values ($1, $2, $3)", 0L, 0L, 0.0);
        foreach (var reading in readings)
        {
            (insert.Parameters[0].Value, insert.Parameters[1].Value, insert.Parameters[2].Value) = reading;
            insert.ExecuteNonQuery();
        }

        transaction.Commit();
    }

    /// <summary>The greatest value of each stretch of time.</summary>
    public List<double> Thinned(long stretchMs) => [.. _connection.Query(row => row.GetDouble(2), "select min(value), avg(value), max(value) from readings where series = 0 group by time / $1", stretchMs)];

    public void Dispose()
    {
        _connection.Dispose();
        _folder.Delete(recursive: true);
    }
}
