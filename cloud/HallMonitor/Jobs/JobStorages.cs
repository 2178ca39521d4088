using HallMonitor.Storage;
using Hangfire;
using Hangfire.InMemory;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;

namespace HallMonitor.Jobs;

/// <summary>Where Hangfire keeps its schedule: in memory on one machine, and else in PostgreSQL, in a schema of its own.</summary>
internal static class JobStorages
{
    /// <summary>A run is worth looking at for this long, and there is one every second.</summary>
    public static readonly TimeSpan KeptFor = TimeSpan.FromMinutes(30);

    public static JobStorage For(DataFolder data) => data.Servers is null ? new InMemoryStorage(new() { MaxExpirationTime = KeptFor }) : OnPostgres(data);

    private static PostgreSqlStorage OnPostgres(DataFolder data)
    {
        var options = new PostgreSqlStorageOptions
        {
            QueuePollInterval = TimeSpan.FromSeconds(1),
            JobExpirationCheckInterval = KeptFor / 6,

            // A worker that dies with the scheduler's lock stops all jobs for this long; by default for ten minutes.
            DistributedLockTimeout = TimeSpan.FromSeconds(20),
        };

        // Processes that start together must not both create the tables.
        using var connection = data.Database.Sql.Open();
        using var transaction = connection.BeginTransaction();
        data.Database.Sql.Lock(connection, "hangfire");
        return new(new NpgsqlConnectionFactory(data.Servers!.Postgres, options), options);
    }
}
