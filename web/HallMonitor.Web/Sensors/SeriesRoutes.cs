using HallMonitor.Core;
using HallMonitor.Core.Access;
using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Core.Book;
using HallMonitor.Core.Charts;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Inspections;
using HallMonitor.Core.Readings;
using HallMonitor.Protocol;
using HallMonitor.Protocol.Wire;
using HallMonitor.Web.Access;
using HallMonitor.Web.Book;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace HallMonitor.Web.Sensors;

/// <summary>What sensor-chart.js shows between two times. Times are Unix milliseconds, and all words are made here.</summary>
internal static class SeriesRoutes
{
    private const int MostPoints = 1000, MostMarks = 300, MostRows = 24, MostEvents = 200;

    private static readonly long LatestMs = new DateTime(9000, 1, 1).ToUnixMs();

    public static void MapSeriesRoutes(this IEndpointRouteBuilder routes) => routes.MapGet("/halls/{id}/series", Get).Needs(Role.Viewer);

    private static IResult Get(string id, string[] sensor, long? from, long? to, Portfolio portfolio)
    {
        var book = portfolio.Book(id);
        var chosen = book.Hall.Sensors.Where(each => sensor.Contains(each.Id)).ToList();
        if (chosen.Count < sensor.Distinct().Count())
            return Results.NotFound();
        var (start, end) = (UnixTime.FromMs(Math.Clamp(from ?? 0, 0, LatestMs)), UnixTime.FromMs(Math.Clamp(to ?? LatestMs, 0, LatestMs)));
        // An inspection shows by its start and its end. Its dozens of answers would bury the rest.
        var events = book.All<BookRecord>().Where(entry => entry.Record is not ItemRecord).Select(entry => (entry.Number, Time: (entry.Record as SnowRecord)?.At ?? entry.Time, entry.Record))
            .Where(each => each.Time >= start && each.Time <= end).OrderByDescending(each => each.Time).ThenByDescending(each => each.Number).ToList();
        return Results.Json(new
        {
            now = portfolio.Now.ToUnixMs(),
            sensors = chosen.Select(each => Describe(book.Hall, each, portfolio.Readings, start, end)).ToList(),
            events = events.Take(MostEvents).Select(each => new
            {
                each.Number,
                time = each.Time.ToUnixMs(),
                when = book.Hall.Show(each.Time).ToString(),
                text = each.Record.Describe(book.Hall).ToString(),
                link = BookLinks.To(book.Hall, each.Number),
            }).ToList(),
            eventsNote = (events.Count == 0 ? T("The book has no entry in this period.", "Das Bauwerksbuch hat in diesem Zeitraum keinen Eintrag.")
                : events.Count > MostEvents ? T($"The newest {MostEvents} of {events.Count}. Zoom in for the others.",
                    $"Die neuesten {MostEvents} von {events.Count}. Vergrößern Sie für die übrigen.")
                : Empty).ToString(),
        });
    }

    private static object Describe(Hall hall, Sensor sensor, IReadingStore store, DateTime from, DateTime to)
    {
        var newest = store.Marks(hall.Id).Sensors.GetValueOrDefault(sensor.Id).Newest ?? default;
        var series = new SensorSeries(sensor, store.Pages(hall.Id, sensor.Id, default, newest), from, to < newest ? to : newest, MostPoints, MostRows);
        Reading[] leftOut = [.. series.LeftOut.Select(each => each.Reading).Where(reading => double.IsFinite(reading.Value))];
        return new
        {
            sensor.Id,
            first = series.Span?.First.ToUnixMs(),
            last = series.Span?.Last.ToUnixMs(),
            line = series.Line().Select(point => point is { } valid ? Numbers(valid) : null).ToList(),
            leftOut = Thinning.Of([leftOut], leftOut.LastOrDefault().Time, MostMarks).Select(point => new[] { point.Time.ToUnixMs(), point.Min, point.Max }).ToList(),
            summary = Summary(hall, sensor, series).ToString(),
            rows = series.Rows.Select(row => new[] { hall.Show(row.Time), Shown(row.Min), Shown(row.Mean), Shown(row.Max) }.Select(cell => cell.ToString()).ToList()).ToList(),
        };
    }

    private static double[] Numbers(ThinnedPoint point) => [point.Time.ToUnixMs(), point.Min, point.Mean, point.Max];

    private static Phrase Shown(double value) => Math.Abs(value) is >= 1e4 and < 1e6 ? T($"{value:0}") : T($"{Math.Round(value, 4) + 0.0:G4}");

    private static Phrase Summary(Hall hall, Sensor sensor, SensorSeries series)
    {
        Phrase At(Reading reading) => T($"{Shown(reading.Value)} {sensor.Kind.Unit()} ({hall.Show(reading.Time)})");

        var text = series.Count == 0
            ? T("No valid reading in this period.", "Kein gültiger Messwert in diesem Zeitraum.")
            : T($"Valid readings: {series.Count}. Lowest {At(series.Lowest)}, highest {At(series.Highest)}, last {At(series.Last)}.",
                $"Gültige Messwerte: {series.Count}. Kleinster {At(series.Lowest)}, größter {At(series.Highest)}, letzter {At(series.Last)}.");
        if (series.Gaps is [_, ..] gaps)
        {
            var (start, end) = gaps.MaxBy(gap => gap.To - gap.From);
            text += T($" Gaps: {gaps.Count}, the longest from {hall.Show(start)} to {hall.Show(end)}.", $" Lücken: {gaps.Count}, die längste von {hall.Show(start)} bis {hall.Show(end)}.");
        }
        var flagged = Join(", ", series.LeftOut.CountBy(each => each.Flag).Select(flag => T($"{flag.Value} ({flag.Key})")));
        return series.LeftOut.Count == 0 ? text : text + T($" Left out of the verdict, and marked ✕: {flagged}.", $" Nicht bewertet und mit ✕ markiert: {flagged}.");
    }
}
