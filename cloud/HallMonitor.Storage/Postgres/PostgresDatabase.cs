using System.Data;
using System.Data.Common;
using HallMonitor.Protocol.Input;
using Npgsql;

namespace HallMonitor.Storage.Postgres;

/// <summary>The one database in which several machines keep all but the readings' values.</summary>
internal sealed class PostgresDatabase(string connectionString) : SqlDatabase
{
    /// <summary>One script for each version. A released one is never edited.</summary>
    private static readonly string[] Upgrades = ["version-1.sql"];

    private readonly NpgsqlDataSource _source = NpgsqlDataSource.Create(connectionString);
    private bool _isUpToDate;

    /// <summary>Set before the first use, by the one process that may find it half filled.</summary>
    public bool IsBeingFilled { get; set; }

    public override DbConnection Open()
    {
        var connection = _source.OpenConnection();
        try
        {
            if (!_isUpToDate)
                Migrate(connection);
            _isUpToDate = true;
            return connection;
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }

    public override void Lock(DbConnection connection, string name)
    {
        using var command = connection.Command("select pg_advisory_xact_lock(hashtextextended($1, 0))", name);

        // Long enough to wait for another process's large import.
        command.CommandTimeout = 600;
        command.ExecuteNonQuery();
    }

    public override DbTransaction Snapshot(DbConnection connection) => connection.BeginTransaction(IsolationLevel.RepeatableRead);

    public override void Dispose() => _source.Clear();

    /// <summary>A lock that outlasts transactions, on a connection of its own: the server lets it go when that ends.</summary>
    public IDisposable? TryTakeTurn(string name)
    {
        var connection = Open();
        var isTaken = false;
        try
        {
            isTaken = connection.Query(row => row.GetBoolean(0), "select pg_try_advisory_lock(hashtextextended($1, 1))", name).Single();
            return isTaken ? new Turn(connection) : null;
        }
        finally
        {
            if (!isTaken)
                connection.Dispose();
        }
    }

    private void Migrate(DbConnection connection)
    {
        using var transaction = connection.BeginTransaction();
        Lock(connection, "schema");
        connection.Execute("create table if not exists hallmonitor_versions (version integer primary key)");
        var version = (int)(connection.Scalar("select max(version) from hallmonitor_versions") ?? 0);
        if (version > Upgrades.Length)
            throw new InputException($"The PostgreSQL database {connection.Database} was written by a newer HallMonitor. Update the program.");
        foreach (var name in Upgrades[version..])
        {
            using var script = new StreamReader(typeof(PostgresDatabase).Assembly.GetManifestResourceStream(name)!);
            connection.Execute(script.ReadToEnd());
            connection.Execute("insert into hallmonitor_versions values ($1)", ++version);
        }

        if (!IsBeingFilled && connection.Scalar("select count(*) from unfinished") > 0)
            throw new InputException($"The PostgreSQL database {connection.Database} holds only a part of an installation. Let 'hallmonitor move' or 'restore' finish, or run it again.");
        transaction.Commit();
    }

    private sealed class Turn(DbConnection connection) : IDisposable
    {
        public void Dispose()
        {
            using (connection)
            {
                try
                {
                    connection.Execute("select pg_advisory_unlock_all()");
                }
                catch (DbException)
                {
                    // The connection is gone, and the lock with it.
                }
            }
        }
    }
}
