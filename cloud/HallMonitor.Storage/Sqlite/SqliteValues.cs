using System.Data.Common;
using System.Text;
using HallMonitor.Core.Readings;
using HallMonitor.Storage.Readings;
using Microsoft.Data.Sqlite;

namespace HallMonitor.Storage.Sqlite;

/// <summary>
/// Values in blocks of one sensor. A row for each reading would dirty a page for every sensor at every commit,
/// so what comes by message is first appended as one arrival for its hall, and packed into blocks once the hall has enough of those.
/// </summary>
internal sealed class SqliteValues : IValueStore
{
    public const int BlockReadings = 1000;

    /// <summary>Reading a sensor goes through all its hall's arrivals, and packing rewrites each sensor's last block.</summary>
    private const int MostArrivals = 64, MostArrivedReadings = 20_000;

    public static void AddBlocks(DbConnection connection, Run run)
    {
        foreach (var block in run.Readings.Chunk(BlockReadings))
        {
            connection.Execute("insert into blocks (hall, sensor, source, first, last, readings) values ($1, $2, $3, $4, $5, $6)",
                run.Hall, run.Sensor, run.Source, block[0].Time, block[^1].Time, Packing.Block(block));
        }
    }

    public IEnumerable<Run> Read(DbConnection connection, string hall, string sensor, DateTime from, DateTime to)
    {
        // While a query is open, the next ones see the same moment. So packing cannot hide a reading between the arrivals and the blocks.
        using var moment = connection.Command("select 1 from sqlite_schema");
        using var held = moment.ExecuteReader();
        var arrived = Series.InOrder([.. Arrivals(connection, hall, Encoding.UTF8.GetBytes(sensor)).SelectMany(part => part.Readings)]);
        foreach (var block in connection.Query(row => new Run(hall, sensor, row.GetInt64(0), Packing.ReadBlock(Blob(row, 1))),
            "select source, readings from blocks where hall = $1 and sensor = $2 and last >= $3 and first <= $4 order by first", hall, sensor, from, to))
        {
            if (arrived.Length > 0 && arrived[0].Time <= block.Readings[0].Time)
            {
                yield return new(hall, sensor, Run.Sent, arrived);
                arrived = [];
            }

            yield return block;
        }

        if (arrived.Length > 0)
            yield return new(hall, sensor, Run.Sent, arrived);
    }

    public void Add(DbConnection connection, IReadOnlyList<Run> runs)
    {
        foreach (var run in runs.Where(run => run.Source != Run.Sent))
            AddBlocks(connection, run);
        foreach (var hall in runs.Where(run => run.Source == Run.Sent).GroupBy(run => run.Hall))
        {
            connection.Execute("insert into arrivals (hall, count, readings) values ($1, $2, $3)", hall.Key, hall.Sum(run => run.Readings.Length), Packing.Arrival(hall));
            if (connection.Scalar($"select count(*) >= {MostArrivals} or sum(count) >= {MostArrivedReadings} from arrivals where hall = $1", hall.Key) == 1)
                Pack(connection, hall.Key);
        }
    }

    public void Remove(DbConnection? connection, string hall, long import) => connection?.Execute("delete from blocks where hall = $1 and source = $2", hall, import);

    public void Probe(DbConnection connection) => connection.Scalar("select max(id) from blocks");

    /// <summary>Without a copy, and so valid only until the next row.</summary>
    private static ReadOnlySpan<byte> Blob(DbDataReader row, int column) => SQLitePCL.raw.sqlite3_column_blob(((SqliteDataReader)row).Handle, column);

    private static IEnumerable<(string Sensor, Reading[] Readings)> Arrivals(DbConnection connection, string hall, byte[]? only) =>
        connection.Query(row => Packing.ReadArrival(Blob(row, 0), only), "select readings from arrivals where hall = $1 order by id", hall).SelectMany(parts => parts);

    private static void Pack(DbConnection connection, string hall)
    {
        foreach (var sensor in Arrivals(connection, hall, null).GroupBy(part => part.Sensor, part => part.Readings))
        {
            var last = connection.First(row => (Id: row.GetInt64(0), Readings: Packing.ReadBlock(Blob(row, 1))),
                $"select id, readings from blocks where hall = $1 and sensor = $2 and source = {Run.Sent} order by first desc limit 1", hall, sensor.Key);
            var hasRoom = last.Readings?.Length < BlockReadings;
            if (hasRoom)
                connection.Execute("delete from blocks where id = $1", last.Id);
            AddBlocks(connection, new(hall, sensor.Key, Run.Sent, Series.InOrder([.. Series.Joined([hasRoom ? last.Readings! : [], .. sensor])])));
        }

        connection.Execute("delete from arrivals where hall = $1", hall);
    }
}
