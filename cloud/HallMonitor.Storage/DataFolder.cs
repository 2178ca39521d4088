using HallMonitor.Core;
using HallMonitor.Core.Access;
using HallMonitor.Core.Messages;
using HallMonitor.Core.Observed;
using HallMonitor.Core.Outbox;
using HallMonitor.Core.Watching;
using HallMonitor.Protocol.Input;
using HallMonitor.Storage.Book;
using HallMonitor.Storage.Influx;
using HallMonitor.Storage.Postgres;
using HallMonitor.Storage.Readings;
using HallMonitor.Storage.Sqlite;

namespace HallMonitor.Storage;

/// <summary>All the state of one installation: in SQLite files, which are created when something is first stored, or on the servers that the folder names.</summary>
internal sealed class DataFolder : IDisposable
{
    private const string BookFile = "book.db", ReadingsFile = "readings.db", CacheFile = "cache.db";

    private readonly IDisposable[] _parts;

    public DataFolder(string folder, TimeProvider clock)
        : this(folder, clock, ServersFile.In(folder))
    {
        if (Servers is not null && HoldsFiles(folder))
            throw new InputException($"{FullPath} has data of its own and a {ServersFile.Name}. Run 'hallmonitor move' to take the data to those servers, or remove that file.");
    }

    /// <param name="servers">Null for the folder's own files.</param>
    public DataFolder(string folder, TimeProvider clock, ServersFile? servers)
    {
        (FullPath, Clock, Servers) = (Path.GetFullPath(folder), clock, servers);
        SqlDatabase book, cache;
        if (servers is null)
        {
            SqliteFile File(string name, IReadOnlyList<Upgrade> upgrades) => new(Path.Combine(FullPath, name), upgrades);
            Files = [File(BookFile, BookSchema.Upgrades), File(ReadingsFile, ReadingsSchema.Upgrades)];
            (book, cache, Readings) = (Files[0], File(CacheFile, Cache.Upgrades), new(Files[1], new SqliteValues()));
            _parts = [.. Files, cache];
        }
        else
        {
            var influx = servers.ConnectInflux();
            book = cache = new PostgresDatabase(servers.Postgres);
            (Readings, _parts) = (new(book, new InfluxValues(influx)), [book, influx]);
        }

        (Database, Cache) = (new(book), new(cache));
        Portfolio = new(new BookStore(Database), Readings, new ObservationStore(Database), Cache, clock);
        Keyring = new(new AccessStore(Database));
        People = new(new PeopleStore(Database), clock);
        PostOffice = new(new OutboxStore(Database), clock);
        Summaries = new SummaryStore(Database);
        Messages = new MessageStore(Readings, clock);
        Modes = new(Portfolio, Messages);
    }

    public string FullPath { get; }

    public ServersFile? Servers { get; }

    /// <summary>Those that a backup holds. None if the state is on servers.</summary>
    public IReadOnlyList<SqliteFile> Files { get; } = [];

    public TimeProvider Clock { get; }

    public BookDatabase Database { get; }

    public ReadingStore Readings { get; }

    public Cache Cache { get; }

    public Portfolio Portfolio { get; }

    public Keyring Keyring { get; }

    public People People { get; }

    public PostOffice PostOffice { get; }

    public ISummaryStore Summaries { get; }

    public IMessageStore Messages { get; }

    public ModeRounds Modes { get; }

    public static bool HoldsFiles(string folder) => File.Exists(Path.Combine(folder, BookFile)) || File.Exists(Path.Combine(folder, ReadingsFile));

    public void Dispose() => Array.ForEach(_parts, part => part.Dispose());
}
