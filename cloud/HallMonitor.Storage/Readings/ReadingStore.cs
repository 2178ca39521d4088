using System.Data.Common;
using HallMonitor.Core.Readings;
using HallMonitor.Protocol.Input;

namespace HallMonitor.Storage.Readings;

/// <summary>An import counts from the moment at which its row is committed, so it is all or nothing even where the values lie outside the transaction.</summary>
internal sealed class ReadingStore(SqlDatabase database, IValueStore values) : IReadingStore
{
    private const int ImportedAtOnce = 50_000;

    public SqlDatabase Database => database;

    public IValueStore Values => values;

    public ImportResult Import(string hall, string files, DateTime now, IEnumerable<SensorReading> readings)
    {
        var (id, isCommitting) = (default(long?), false);
        try
        {
            using var connection = database.Open();
            using var transaction = connection.BeginTransaction();
            id = connection.Scalar("insert into imports (hall, time, files) values ($1, $2, $3) returning id", hall, now, files)!.Value;
            var writer = new HallWriter(connection, this, hall, id.Value);
            var (firstDifferent, counts) = (Write(connection, writer, readings), writer.Counts);
            bool HoldsJustThese(long import) => connection.Scalar("select new + already_there from imports where id = $1", import) == counts.AlreadyThere;
            if (counts.New == 0 && (writer.Holders is null || writer.Holders.Any(HoldsJustThese)))
                return new(null, counts, firstDifferent);

            connection.Execute("update imports set new = $2, already_there = $3, different = $4 where id = $1", id, counts.New, counts.AlreadyThere, counts.Different);
            writer.StoreMarks();

            // A commit whose answer is lost may have gone through, so from here on the values stay.
            isCommitting = true;
            transaction.Commit();
            return new(id, counts, firstDifferent);
        }
        finally
        {
            if (id is not null && !isCommitting)
                values.Remove(null, hall, id.Value);
        }
    }

    public IReadOnlyList<ImportEntry> Imports(string hall) =>
    [
        .. database.Query(row => new ImportEntry(row.GetInt64(0), row.GetUtc(1), row.GetString(2), new(row.GetInt64(3), row.GetInt64(4), row.GetInt64(5)), row.GetOptionalUtc(6)),
            "select id, time, files, new, already_there, different, taken_back from imports where hall = $1 order by id desc", hall),
    ];

    public long TakeBack(string hall, long import, DateTime now)
    {
        var missing = new InputException($"Hall {hall} has no import {import} that is still in place. 'hallmonitor imports list --hall {hall}' shows its imports.");
        using var connection = database.OpenIfPresent() ?? throw missing;
        using var transaction = connection.BeginTransaction();
        Lock(connection, hall);
        var marks = MarksTable.Of(connection, hall);
        IEnumerable<Run> RunsOf(string sensor) => Runs(connection, hall, sensor, DateTime.MinValue, DateTime.MaxValue);
        long Count() => marks.Sensors.Where(sensor => sensor.Value.NewestImported is not null).Sum(sensor => Run.Merged(RunsOf(sensor.Key)).Sum(page => (long)page.Length));

        var before = Count();
        if (connection.Execute("update imports set taken_back = $3 where hall = $1 and id = $2 and taken_back is null", hall, import, now) != 1)
            throw missing;
        var removed = before - Count();
        MarksTable.Put(connection, hall, marks with
        {
            Imports = marks.Imports + 1,
            Sensors = marks.Sensors.ToDictionary(sensor => sensor.Key, sensor => sensor.Value.NewestImported is null ? sensor.Value
                : sensor.Value with { NewestImported = RunsOf(sensor.Key).Where(run => run.Source != Run.Sent).Max(run => (DateTime?)run.Readings[^1].Time) }),
        });
        transaction.Commit();
        values.Remove(connection, hall, import);
        return removed;
    }

    public IEnumerable<Reading[]> Pages(string hall, string sensor, DateTime from, DateTime to) => Run.Merged(Runs(hall, sensor, from, to))
        .Select(page => page[0].Time >= from && page[^1].Time <= to ? page : Array.FindAll(page, reading => reading.Time >= from && reading.Time <= to)).Where(page => page.Length > 0);

    public IReadOnlyDictionary<string, ReadingMarks> Marks() => database.Reading(MarksTable.All).ToDictionary();

    public ReadingMarks Marks(string hall) => database.Reading<ReadingMarks>(connection => [MarksTable.Of(connection, hall)]).SingleOrDefault(ReadingMarks.None);

    public IEnumerable<SensorReading> ReadAll(string hall) => ReadWhere(hall, _ => true);

    public IEnumerable<SensorReading> ReadAll(string hall, long? import) => ReadWhere(hall, run => run.Source == (import ?? Run.Sent));

    public void Probe()
    {
        using var connection = database.OpenIfPresent();
        if (connection is not null)
            values.Probe(connection);
    }

    /// <summary>Keeps other writers from a hall until the transaction ends.</summary>
    public void Lock(DbConnection connection, string hall) => database.Lock(connection, $"readings/{hall}");

    /// <summary>Those that count, by their first times.</summary>
    public IEnumerable<Run> Runs(DbConnection connection, string hall, string sensor, DateTime from, DateTime to)
    {
        HashSet<long> sources = [Run.Sent, .. connection.Query(row => row.GetInt64(0), "select id from imports where hall = $1 and taken_back is null", hall)];
        return values.Read(connection, hall, sensor, from, to).Where(run => sources.Contains(run.Source));
    }

    private (SensorReading Offered, double Kept)? Write(DbConnection connection, HallWriter writer, IEnumerable<SensorReading> readings)
    {
        (SensorReading, double)? firstDifferent = null;
        foreach (var some in readings.Chunk(ImportedAtOnce))
        {
            var runs = new List<Run>();
            foreach (var (sensor, offered) in some.GroupBy(each => each.Sensor, each => each.Reading, (sensor, same) => (sensor, same.ToList())))
            {
                if (writer.Offer(sensor, offered, runs) is [var (index, kept), ..])
                    firstDifferent ??= (new(sensor, offered[index]), kept);
            }

            values.Add(connection, runs);
        }

        return firstDifferent;
    }

    private IEnumerable<Run> Runs(string hall, string sensor, DateTime from, DateTime to) => database.Reading(connection => Runs(connection, hall, sensor, from, to));

    private IEnumerable<SensorReading> ReadWhere(string hall, Func<Run, bool> isWanted) =>
        from sensor in Marks(hall).Sensors.Keys.Order(StringComparer.Ordinal)
        from page in Run.Merged(Runs(hall, sensor, DateTime.MinValue, DateTime.MaxValue).Where(isWanted))
        from reading in page
        select new SensorReading(sensor, reading);
}
