using System.Data.Common;
using System.Globalization;
using System.Text;
using System.Text.Json;
using HallMonitor.Core.Readings;
using HallMonitor.Protocol.Input;
using HallMonitor.Protocol.Wire;
using HallMonitor.Storage.Readings;

namespace HallMonitor.Storage.Influx;

/// <summary>The measurement "readings", with the field "value" and the tags hall, sensor and source. Ids are percent-encoded, so none can break a line or a query.</summary>
internal sealed class InfluxValues(InfluxServer server) : IValueStore
{
    private const int LinesAtOnce = 20_000;

    /// <summary>InfluxDB counts nanoseconds in 64 bits.</summary>
    private static readonly DateTime Earliest = new(1678, 1, 1, 0, 0, 0, DateTimeKind.Utc), Latest = new(2262, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private bool _hasDatabase;

    public IEnumerable<Run> Read(DbConnection connection, string hall, string sensor, DateTime from, DateTime to)
    {
        static long Ms(DateTime time) => (time < Earliest ? Earliest : time > Latest ? Latest : time).ToUnixMs();
        Prepare(connection);
        return server.Query($"select \"value\", \"source\" from readings where hall = '{Tag(hall)}' and sensor = '{Tag(sensor)}' and time >= {Ms(from)}ms and time <= {Ms(to)}ms", BySource)
            .SelectMany(sources => sources.Select(source => new Run(hall, sensor, source.Key, [.. source.Value])).OrderBy(run => run.Readings[0].Time));
    }

    public void Add(DbConnection connection, IReadOnlyList<Run> runs)
    {
        Prepare(connection);
        var (lines, count) = (new StringBuilder(), 0);
        foreach (var run in runs)
        {
            var series = $"readings,hall={Tag(run.Hall)},sensor={Tag(run.Sensor)},source={run.Source}";
            foreach (var (time, value) in run.Readings)
            {
                if (time < Earliest || time > Latest || !double.IsFinite(value))
                    throw new InputException($"InfluxDB cannot hold the reading {value} of {run.Sensor} on {time:yyyy-MM-dd}. Mend it, or leave it out.");
                lines.Append(CultureInfo.InvariantCulture, $"{series} value={value:R} {time.ToUnixMs()}\n");
                if (++count % LinesAtOnce == 0)
                {
                    server.Write(lines.ToString());
                    lines.Clear();
                }
            }
        }

        if (lines.Length > 0)
            server.Write(lines.ToString());
    }

    public void Remove(DbConnection? connection, string hall, long import)
    {
        try
        {
            server.Execute($"delete from readings where hall = '{Tag(hall)}' and \"source\" = '{import}'");
        }
        catch (IOException)
        {
            // They are never read again, and only take up room.
        }
    }

    public void Probe(DbConnection connection) => _ = Read(connection, "-", "-", Latest, Latest).Count();

    /// <summary>Whether it holds a reading of any installation.</summary>
    public bool HoldsAny(DbConnection connection)
    {
        Prepare(connection);
        return server.Query("show series from readings limit 1", _ => true).Any();
    }

    private static string Tag(string id) => Uri.EscapeDataString(id);

    private static Dictionary<long, List<Reading>> BySource(JsonElement rows)
    {
        var sources = new Dictionary<long, List<Reading>>();
        var (name, readings) = ("", new List<Reading>());
        foreach (var row in rows.EnumerateArray())
        {
            if (!row[2].ValueEquals(name))
            {
                name = row[2].GetString()!;
                var source = long.Parse(name, CultureInfo.InvariantCulture);
                readings = sources.GetValueOrDefault(source) ?? (sources[source] = []);
            }

            readings.Add(new(UnixTime.FromMs(row[0].GetInt64()), row[1].GetDouble()));
        }

        return sources;
    }

    /// <summary>Only a new installation creates its database. For any other, a missing one is a fault, and must not pass for halls without readings.</summary>
    private void Prepare(DbConnection connection)
    {
        if (!_hasDatabase && connection.Scalar("select 1 from marks limit 1") is null)
            server.CreateDatabaseIfMissing();
        _hasDatabase = true;
    }
}
