using HallMonitor.Core.Halls;

namespace HallMonitor.Core.Observed;

/// <summary>How the fetching of a hall's weather stands.</summary>
/// <param name="Changed">When anything that an assessment reads last changed.</param>
/// <param name="Fetched">Null if no try for this place has succeeded.</param>
internal sealed record WeatherState(WeatherPlace Place, DateTime Changed, DateTime? Fetched, Phrase? Problem, bool Simulated)
{
    /// <summary>When an answer last brought hours that had been missing for over a day.</summary>
    public DateTime? Backfilled { get; init; }
}

/// <summary>A hall's weather: its state, the past in a row for each day, and the last two forecasts. The last two kinds are kept by place, so one place never stands in for another.</summary>
internal static class StoredWeather
{
    private const string StateKind = "weather-state";

    /// <summary>The time of a kind that has only one row.</summary>
    private static readonly DateTime Only = DateTime.UnixEpoch;

    /// <summary>Up to a year of hours, and no forecast that was fetched after <paramref name="at"/>.</summary>
    public static Weather? Read(IObservationStore store, Hall hall, DateTime at)
    {
        if (State(store, hall) is not { } state)
            return null;
        var forecast = Forecasts(store, hall).LastOrDefault(known => known.Fetched <= at);
        var (from, until, problem) = (at.AddYears(-1), forecast?.Fetched ?? at, state.Changed <= at ? state.Problem : null);
        List<WeatherHour> hours = [.. Past(store, hall, from, until).Where(hour => hour.Time > from && hour.Time <= until), .. forecast?.Hours ?? []];
        return hours.Count == 0 && problem is null ? null
            : new(forecast?.Fetched ?? (hours is [.., var last] ? last.Time : state.Changed), hours) { Problem = problem, Simulated = state.Simulated };
    }

    /// <summary>Null unless the weather is switched on, and has been tried for the hall's present place.</summary>
    public static WeatherState? State(IObservationStore store, Hall hall) => hall.Weather is { } place && AnyState(store, hall.Id) is { } state && state.Place == place.Rounded() ? state : null;

    public static DateTime? Changed(IObservationStore store, string hall) => AnyState(store, hall)?.Changed;

    /// <summary>By hall.</summary>
    public static Dictionary<string, DateTime?> Changed(IObservationStore store) => store.OfAllHalls<WeatherState>(StateKind, Only).ToDictionary(each => each.Key, each => (DateTime?)each.Value.Changed);

    /// <summary>The state goes in last, so an answer that is stored in part is fetched again.</summary>
    public static void Put(IObservationStore store, Hall hall, Weather answer)
    {
        var past = answer.Hours.Where(hour => hour.Time <= answer.Fetched).ToList();
        var stored = Past(store, hall, past is [var first, ..] ? first.Time : answer.Fetched, answer.Fetched).ToList();
        var backfilled = past.ExceptBy(stored.Select(hour => hour.Time), hour => hour.Time).Any(hour => hour.Time < answer.Fetched.AddDays(-1)) ? answer.Fetched : State(store, hall)?.Backfilled;
        var days = stored.Concat(past)
            .GroupBy(hour => hour.Time, (_, versions) => versions.Aggregate(Revised)).OrderBy(hour => hour.Time).GroupBy(hour => hour.Time.Date);
        store.Put(hall.Id, Kind("days", hall), days.Select(day => (day.Key, day.ToArray())));

        // The one before stays for an assessment that began just before this one came.
        Forecast[] forecasts = [.. Forecasts(store, hall).Where(known => known.Fetched < answer.Fetched).TakeLast(1), new(answer.Fetched, [.. answer.Hours.Skip(past.Count)])];
        store.Put(hall.Id, Kind("forecasts", hall), [(Only, forecasts)]);
        store.Put(hall.Id, StateKind, [(Only, new WeatherState(hall.Weather!.Rounded(), answer.Fetched, answer.Fetched, null, answer.Simulated) { Backfilled = backfilled })]);
    }

    /// <summary>The hours stay as they are.</summary>
    public static void PutProblem(IObservationStore store, Hall hall, Phrase problem, DateTime now)
    {
        var state = State(store, hall) ?? new(hall.Weather!.Rounded(), now, null, null, Simulated: false);
        if (state.Problem != problem)
            store.Put(hall.Id, StateKind, [(Only, state with { Changed = now, Problem = problem })]);
    }

    private static WeatherHour Revised(WeatherHour old, WeatherHour newer) =>
        new(old.Time, newer.TemperatureC ?? old.TemperatureC, newer.PrecipitationMm ?? old.PrecipitationMm, newer.SnowDepthCm ?? old.SnowDepthCm);

    private static WeatherState? AnyState(IObservationStore store, string hall) => store.Read<WeatherState>(hall, StateKind, Only, Only) is [var row] ? row.Value : null;

    /// <summary>In whole days.</summary>
    private static IEnumerable<WeatherHour> Past(IObservationStore store, Hall hall, DateTime from, DateTime to) =>
        store.Read<WeatherHour[]>(hall.Id, Kind("days", hall), from.Date, to).SelectMany(day => day.Value);

    private static Forecast[] Forecasts(IObservationStore store, Hall hall) => store.Read<Forecast[]>(hall.Id, Kind("forecasts", hall), Only, Only) is [var row] ? row.Value : [];

    private static string Kind(string what, Hall hall)
    {
        var place = hall.Weather!.Rounded();
        return FormattableString.Invariant($"weather-{what} {place.LatitudeDeg} {place.LongitudeDeg} {place.ElevationM}");
    }

    private sealed record Forecast(DateTime Fetched, WeatherHour[] Hours);
}
