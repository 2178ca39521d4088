using System.Data.Common;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using HallMonitor.Core.Readings;
using HallMonitor.Storage.Book;
using HallMonitor.Storage.Postgres;
using HallMonitor.Storage.Readings;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace HallMonitor.Storage;

/// <summary>How much an installation holds of one thing.</summary>
/// <param name="Digest">Over the contents, where a count alone would prove too little.</param>
internal sealed record Holding(string What, long Count, string Digest = "");

/// <summary>Copies a whole installation into an empty one, whichever stores the two have. Summaries and the cache are made anew there.</summary>
internal static class Transfer
{
    /// <summary>Those beside the book, with their columns. Marks go with the values.</summary>
    private static readonly (string Table, string Columns)[] Tables =
    [
        ("imports", "id, hall, time, files, new, already_there, different, taken_back"),
        ("bursts", "hall, sensor, time, received, burst"),
        ("contacts", "sender, last_message, health_received, health"),
        ("asides", "id, sender, hall, cause, received, digest, kind, reason, payload"),
        ("positions", "stream, position"),
    ];

    /// <summary>In one transaction, and as of one moment.</summary>
    public static void CopyBook(DataFolder from, DataFolder to)
    {
        using var source = from.Database.Open();
        using var snapshot = source.Database.UseTransaction(from.Database.Sql.Snapshot(source.Database.GetDbConnection()));
        using var target = to.Database.Open();
        using var transaction = to.Database.Begin(target);
        foreach (var (_, rows) in BookTables(source))
        {
            // Files and enclosures one at a time, since they need not fit into memory together.
            foreach (var some in rows.AsEnumerable().Chunk(rows.ElementType == typeof(StoredFile) || rows.ElementType == typeof(StoredEnclosure) ? 1 : 1000))
            {
                target.AddRange(some);
                target.SaveChanges();
                target.ChangeTracker.Clear();
            }
        }

        CountOn(to, target.Database.GetDbConnection(), "letters", "data_protection_keys", "account_claims");
        transaction.Commit();
    }

    /// <summary>In one transaction. What arrives meanwhile may come along.</summary>
    public static void CopyReadings(DataFolder from, DataFolder to, Action<string> progress)
    {
        using var source = from.Readings.Database.Open();
        using var snapshot = from.Readings.Database.Snapshot(source);
        using var target = to.Readings.Database.Open();
        using var transaction = target.BeginTransaction();
        foreach (var (table, columns) in Tables)
        {
            var count = columns.Split(',').Length;
            var insert = $"insert into {table} ({columns}) values ({string.Join(", ", Enumerable.Range(1, count).Select(number => $"${number}"))})";
            foreach (var values in source.Query(row => Enumerable.Range(0, count).Select(row.GetValue).ToArray(), $"select {columns} from {table}"))
                target.Execute(insert, values);
        }

        foreach (var (hall, marks) in MarksTable.All(source))
        {
            progress($"Copying the readings of hall {hall}");
            var sensors = marks.Sensors.ToDictionary();
            foreach (var runs in marks.Sensors.Keys.SelectMany(sensor => from.Readings.Runs(source, hall, sensor, DateTime.MinValue, DateTime.MaxValue)).Chunk(20))
            {
                to.Readings.Values.Add(target, runs);
                foreach (var run in runs.Where(run => run.Source == Run.Sent && !(sensors[run.Sensor].NewestSent >= run.Readings[^1].Time)))
                    sensors[run.Sensor] = sensors[run.Sensor] with { NewestSent = run.Readings[^1].Time };
            }

            MarksTable.Put(target, hall, marks with { Sensors = sensors });
        }

        CountOn(to, target, "imports", "asides");
        transaction.Commit();
    }

    public static List<Holding> CountBook(DataFolder data) => data.Database.Write<List<Holding>>(book =>
    [
        .. BookTables(book).Select(table => new Holding(table.Name, table.Rows.LongCount(), table.Rows is IQueryable<Core.Book.BookEntry> entries
            ? Digest(entries.OrderBy(entry => entry.Hall).ThenBy(entry => entry.Number).AsEnumerable().Select(entry => System.Text.Encoding.UTF8.GetBytes($"{entry.Hash} {entry.HashAfter(null)}")))
            : "")),
    ]);

    /// <summary>It reads every reading.</summary>
    public static List<Holding> CountReadings(DataFolder data, Action<string> progress)
    {
        var count = 0L;
        IEnumerable<byte[]> Pages(string hall, ReadingMarks marks)
        {
            progress($"Checking the readings of hall {hall}");
            foreach (var page in marks.Sensors.Keys.Order(StringComparer.Ordinal).SelectMany(sensor => data.Readings.Pages(hall, sensor, DateTime.MinValue, DateTime.MaxValue)))
            {
                count += page.Length;

                // Adding zero makes −0 into 0, which InfluxDB does not keep apart.
                yield return MemoryMarshal.AsBytes(Array.ConvertAll(page, reading => reading with { Value = reading.Value + 0.0 }).AsSpan()).ToArray();
            }
        }

        var digest = Digest(data.Readings.Marks().OrderBy(hall => hall.Key, StringComparer.Ordinal).SelectMany(hall => Pages(hall.Key, hall.Value)));
        return
        [
            new("readings", count, digest),
            .. Tables.Select(each => new Holding(each.Table, data.Readings.Database.Query(row => row.GetInt64(0), $"select count(*) from {each.Table}").SingleOrDefault())),
        ];
    }

    /// <summary>Accounts come before what refers to them.</summary>
    private static IEnumerable<(string Name, IQueryable<object> Rows)> BookTables(BookContext book)
    {
        (string, IQueryable<object>) Of<TRow>(DbSet<TRow> table)
            where TRow : class => (table.EntityType.GetTableName()!, table.AsNoTracking());
        return
        [
            Of(book.Heads), Of(book.Entries), Of(book.Files), Of(book.ColumnChoices), Of(book.Observations), Of(book.Settings), Of(book.Gateways), Of(book.Tokens), Of(book.Invitations),
            Of(book.Users), Of(book.Set<IdentityUserClaim<string>>()), Of(book.Set<IdentityUserLogin<string>>()), Of(book.Set<IdentityUserToken<string>>()), Of(book.DataProtectionKeys),
            Of(book.Letters), Of(book.Enclosures), Of(book.Webhooks),
        ];
    }

    /// <summary>PostgreSQL does not count on from ids that it is given.</summary>
    private static void CountOn(DataFolder data, DbConnection connection, params string[] tables)
    {
        foreach (var table in data.Database.Sql is PostgresDatabase ? tables : [])
            connection.Execute($"select setval(pg_get_serial_sequence('{table}', 'id'), max(id)) from {table}");
    }

    private static string Digest(IEnumerable<byte[]> parts)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var part in parts)
            hash.AppendData(part);
        return Convert.ToHexStringLower(hash.GetCurrentHash());
    }
}
