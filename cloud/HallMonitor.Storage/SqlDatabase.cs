using System.Data.Common;

namespace HallMonitor.Storage;

/// <summary>A SQLite file or a PostgreSQL database. Opening it brings its tables up to date.</summary>
internal abstract class SqlDatabase : IDisposable
{
    /// <summary>False for a file that was never written, since looking must not create anything.</summary>
    public virtual bool Exists => true;

    public abstract DbConnection Open();

    /// <summary>Inside a transaction: others who lock the same name wait for its end.</summary>
    public abstract void Lock(DbConnection connection, string name);

    /// <summary>A transaction that only reads, as of one moment, and holds nobody up.</summary>
    public abstract DbTransaction Snapshot(DbConnection connection);

    /// <summary>Closes the connections that are not in use.</summary>
    public abstract void Dispose();

    public DbConnection? OpenIfPresent() => Exists ? Open() : null;

    public int Execute(string sql, params object?[] values)
    {
        using var connection = Open();
        return connection.Execute(sql, values);
    }

    public IEnumerable<T> Query<T>(Func<DbDataReader, T> read, string sql, params object?[] values) => Reading(connection => connection.Query(read, sql, values));

    /// <summary>The connection stays open while the result is enumerated.</summary>
    public IEnumerable<T> Reading<T>(Func<DbConnection, IEnumerable<T>> read)
    {
        using var connection = OpenIfPresent();
        foreach (var item in connection is null ? [] : read(connection))
            yield return item;
    }
}
