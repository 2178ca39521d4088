using System.Text.Json.Nodes;
using HallMonitor.Core.Access;
using HallMonitor.Core.Readings;
using HallMonitor.Protocol.Wire;

namespace HallMonitor.Benchmarks;

/// <summary>Ten years of one sensor as 1,000 points, by HTTP from the real server. One reading in the middle is a peak, which has to come through.</summary>
internal static class SeriesBenchmark
{
    private const double PeakC = 34;

    public static void Run(LocalServers? servers)
    {
        foreach (var everyMinutes in servers is null ? new[] { 10, 1 } : [100, 10])
        {
            var (count, start) = (3650 * 1440 / everyMinutes, DateTime.UtcNow.Date.AddDays(-3651));
            var readings = Enumerable.Range(0, count).Select(i => new Reading(start.AddMinutes(i * everyMinutes), i == count / 2 ? PeakC : 22 + 5 * Math.Sin(i * everyMinutes / 83_650.0) + i % 7 / 10.0));
            using var installation = new Installation(servers);
            var (hall, _) = installation.Data.Portfolio.Add(Person.AtTerminal, "hall",
                "{id: hall, site: {ground_snow_kn_m2: 1}, members: [{id: T1, shape: other, width_mm: 200}], sensors: [{id: t, kind: air-temperature}]}");
            installation.Data.Portfolio.Import(hall, ["simulated"], readings.Select(reading => new SensorReading("t", reading)));
            using var bare = new BareSqlite();
            bare.Commit(readings.Select(reading => (0L, reading.Time.ToUnixMs(), reading.Value)));

            using var server = installation.Serve("--roles", "web,ingest");
            const string Api = "/api/v1/halls/hall/sensors/t/readings?points=1000";
            var (api, apiMb) = (Measure.Median(9, () => server.Get(Api)), server.PeakMb);
            var (chart, rows) = (Measure.Median(9, () => server.Get("/halls/hall/series?sensor=t")), Measure.Median(3, () => bare.Thinned(3650L * 86_400)));
            if (JsonNode.Parse(server.Get(Api))!.AsArray() is not { Count: 1000 } points || points.Max(point => (double)point!["max"]!) != PeakC)
                throw new InvalidOperationException("The points are not 1,000, or have lost the peak.");
            Console.WriteLine($"{count,9:N0} readings: API {api.TotalMilliseconds,5:0} ms, {apiMb:0} MB; chart {chart.TotalMilliseconds,5:0} ms, {server.PeakMb:0} MB; bare SQLite {rows.TotalMilliseconds,5:0} ms");
        }
    }
}
