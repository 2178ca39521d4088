using System.Data.Common;
using System.Runtime.CompilerServices;
using HallMonitor.Protocol.Input;
using Microsoft.Data.Sqlite;

namespace HallMonitor.Storage.Sqlite;

/// <summary>Takes a database from one version to the next, inside a transaction.</summary>
internal delegate void Upgrade(SqliteConnection connection);

/// <summary>One SQLite database, which several processes may use at once.</summary>
/// <param name="upgrades">In order; user_version counts those that have run. A released one is never edited.</param>
internal sealed class SqliteFile(string path, IReadOnlyList<Upgrade> upgrades) : SqlDatabase
{
    /// <summary>Long enough to wait for another process's large import.</summary>
    private const int LockTimeoutS = 600;

    /// <summary>SQLITE_IOERR_SHMSIZE, which is how a disk that is already full shows on opening.</summary>
    private const int IndexCannotGrow = 4874;

    /// <summary>Setting up a pooled connection for each message would cost as much as its query. This soon, we still notice that a newer program has upgraded the file.</summary>
    private const int CheckedForMs = 100;

    private readonly ConditionalWeakTable<object, object> _checked = [];
    private readonly string _connectionString = new SqliteConnectionStringBuilder { DataSource = path, DefaultTimeout = LockTimeoutS }.ToString();
    private bool _wasOpened, _isGone;

    public string Name => Path.GetFileName(path);

    public override bool Exists => _wasOpened || File.Exists(path);

    private string Unfinished => $"{path}.part";

    public override DbConnection Open()
    {
        // Pooled connections would go on writing into a file that has been deleted, and all that they acknowledge would be lost. A new file of that name does not mend that.
        if (_isGone |= _wasOpened && !File.Exists(path))
            throw new FileNotFoundException($"{Name} is gone from the data folder. Stop the server, restore a backup, and start it again.");
        if (!Exists)
            CreateFolder();
        var connection = new SqliteConnection(_connectionString);
        try
        {
            connection.Open();
            _wasOpened = true;
            if (_checked.TryGetValue(connection.Handle!, out var at) && Environment.TickCount64 - (long)at < CheckedForMs)
                return connection;
            connection.Execute("pragma synchronous = full; pragma foreign_keys = on; pragma cache_size = -1000; pragma journal_size_limit = 64000000");
            if (Version(connection) != upgrades.Count)
                Migrate(connection);
            _checked.AddOrUpdate(connection.Handle!, Environment.TickCount64);
            return connection;
        }
        catch (Exception e)
        {
            connection.Dispose();
            if (e is SqliteException { SqliteExtendedErrorCode: IndexCannotGrow })
                throw new IOException($"There is no space left beside {path}.", e);
            throw;
        }
    }

    /// <summary>A transaction holds the whole file from its start.</summary>
    public override void Lock(DbConnection connection, string name)
    {
    }

    public override DbTransaction Snapshot(DbConnection connection) => ((SqliteConnection)connection).BeginTransaction(deferred: true);

    /// <summary>Connections are pooled, since closing the last one folds the log into the file, which is slow after each message.</summary>
    public override void Dispose()
    {
        using var connection = new SqliteConnection(_connectionString);
        SqliteConnection.ClearPool(connection);
    }

    /// <summary>As of one moment, and without holding up those who write. The target may be an empty file.</summary>
    public void CopyTo(string target) => Execute("vacuum into $1", target);

    /// <summary>From a copy. The file appears only once it is whole and on disk.</summary>
    public void CreateFrom(Stream copy)
    {
        CreateFolder();
        using (var file = File.Create(Unfinished))
        {
            copy.CopyTo(file);
            file.Flush(flushToDisk: true);
        }
        File.Move(Unfinished, path);

        // A copy has no write-ahead log. Opening it also refuses one that is newer than this program.
        Execute("pragma journal_mode = wal");
    }

    public void Delete()
    {
        Dispose();
        (_wasOpened, _isGone) = (false, false);
        foreach (var file in new[] { $"{path}-wal", $"{path}-shm", path, Unfinished }.Where(File.Exists))
            File.Delete(file);
    }

    private static int Version(SqliteConnection connection) => (int)connection.Scalar("pragma user_version")!.Value;

    private void CreateFolder()
    {
        var folder = Path.GetDirectoryName(path)!;
        try
        {
            // It holds the keys of the logins.
            _ = OperatingSystem.IsWindows() ? Directory.CreateDirectory(folder) : Directory.CreateDirectory(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"The data folder {folder} cannot be created. Give --data a folder that you may write to.");
        }
    }

    private void Migrate(SqliteConnection connection)
    {
        if (Version(connection) > upgrades.Count)
            throw new InputException($"{path} was written by a newer HallMonitor. Update the program.");
        connection.Execute("pragma journal_mode = wal");
        using var transaction = connection.BeginTransaction();
        // Another process may have migrated while we waited for the lock.
        foreach (var upgrade in upgrades.Skip(Version(connection)))
            upgrade(connection);
        connection.Execute($"pragma user_version = {upgrades.Count}");
        transaction.Commit();
    }
}
