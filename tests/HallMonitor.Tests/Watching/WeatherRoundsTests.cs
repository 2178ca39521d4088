using System.Collections.Concurrent;
using HallMonitor.Core.Access;
using HallMonitor.Core.Observed;
using HallMonitor.Demo;
using HallMonitor.Jobs;
using HallMonitor.Tests.Core.Assessment;
using Microsoft.AspNetCore.Http;

namespace HallMonitor.Tests.Watching;

public class WeatherRoundsTests : IDisposable
{
    private readonly StoredHall _stored = new(At(48));
    private readonly ConcurrentQueue<string> _log = [];
    private readonly WeatherService _service;
    private readonly Chores _chores;

    public WeatherRoundsTests()
    {
        _service = new(_stored.Clock);
        _chores = new(_stored.Data, null, _log.Enqueue, _service.Client);
    }

    public void Dispose()
    {
        _service.Dispose();
        _stored.Dispose();
    }

    [Fact]
    public async Task The_past_accumulates_across_an_outage_and_the_forecast_is_replaced()
    {
        await Fetch();
        _service.Refuse(500, "Something went wrong.");
        await Fetch(minutesLater: 60);
        await Fetch(minutesLater: 10 * 1440);

        var during = Read()!;
        Assert.Equal((TestHall.Now, 2400), (during.Fetched, during.Hours.Count));
        Assert.Contains("Something went wrong.", during.Problem!.De);
        Assert.Contains("HTTP 500", Assert.Single(_log));

        (_service.Instead, _service.PrecipitationMm) = (null, 1);
        await Fetch(minutesLater: 60);

        var after = Read()!;
        Assert.Equal((_stored.Now, null), (after.Fetched, after.Problem));
        Assert.Equal(Enumerable.Range(-92 * 24, 110 * 24).Select(hour => (TestHall.Now.Date.AddHours(hour), (double?)(hour < -48 ? 0 : 1))),
            after.Hours.Select(hour => (hour.Time, hour.PrecipitationMm)));
    }

    [Fact]
    public async Task A_past_moment_gets_no_forecast_from_after_it()
    {
        foreach (var mm in new[] { 1, 2, 3 })
        {
            _service.PrecipitationMm = mm;
            await Fetch(minutesLater: 60);
        }

        Assert.Equal([3, 2], new[] { _stored.Now, _stored.Now.AddSeconds(-1) }.Select(at => Read(at)!.Hours[^1].PrecipitationMm));
        Assert.Equal(TestHall.Now.AddDays(-1), Read(TestHall.Now.AddDays(-1))!.Hours[^1].Time);
        Assert.Null(Read(TestHall.Now.AddDays(-100)));
    }

    [Fact]
    public async Task A_year_is_read_and_no_more()
    {
        for (var i = 0; i < 6; i++)
            await Fetch(minutesLater: 80 * 1440);

        Assert.Equal(8760, Read()!.Hours.Count(hour => hour.Time <= _stored.Now));
    }

    [Fact]
    public void A_value_that_a_later_answer_lacks_is_kept()
    {
        StoredWeather.Put(_stored.Portfolio.Observations, _stored.Book.Hall, new(_stored.Now, [new(_stored.Now.AddHours(-1), -1, 0, 5), new(_stored.Now, -2, 3, 8)]));
        StoredWeather.Put(_stored.Portfolio.Observations, _stored.Book.Hall, new(_stored.Now, [new(_stored.Now, -4, null, null)]));

        Assert.Equal([new(_stored.Now.AddHours(-1), -1, 0, 5), new WeatherHour(_stored.Now, -4, 3, 8)], Read()!.Hours);
    }

    [Fact]
    public async Task Another_place_never_gets_the_old_weather_and_switching_off_ends_the_calls()
    {
        await Fetch();
        Store(At(50));
        Assert.Null(Read());

        _service.Refuse(503, "Busy");
        await Fetch();
        Assert.Empty(Read()!.Hours);

        _service.Instead = null;
        await Fetch(minutesLater: 2);
        Assert.Equal([-5], Read()!.Hours.Select(hour => hour.TemperatureC).Distinct());

        Store(new());
        await Fetch(minutesLater: 120);
        Assert.Equal((null, 3), (Read(), _service.Calls.Count));
    }

    [Fact]
    public async Task Neighbours_share_one_call_an_hour()
    {
        Store(At(48.003, "id: next-door"));

        foreach (var minutes in new[] { 0, 30, 29, 1 })
            await Fetch(minutes);

        Assert.Equal(["92", "2"], _service.Calls.Select(call => call["past_days"]));
        Assert.All(_stored.Portfolio.Halls, hall => Assert.Equal(_stored.Now, _stored.Portfolio.Observed(hall, _stored.Now).Weather!.Fetched));
    }

    /// <summary>A hundred days count as 100 / 14 calls, and 5000 calls an hour are 83 a minute.</summary>
    [Fact]
    public async Task First_fetches_are_spread_over_minutes_and_a_place_that_fails_holds_up_no_other()
    {
        for (var i = 1; i < 15; i++)
            Store(At(48 + i / 10.0, $"id: z{i}"));
        _service.Instead = http => Task.FromResult<IResult?>(http.Request.Query["latitude"] == "48" ? TypedResults.BadRequest() : null);

        await Fetch();
        Assert.InRange(_service.Calls.Count * 100 / 14.0, 1, 83);
        await Fetch(minutesLater: 1);

        Assert.Equal(14, _stored.Portfolio.Halls.Count(hall => StoredWeather.State(_stored.Portfolio.Observations, hall)?.Fetched is not null));
    }

    [Fact]
    public async Task Tries_grow_rarer_while_they_fail()
    {
        _service.Refuse(500, "Down");
        List<int> tries = [];
        for (var minute = 0; minute < 190; minute++)
        {
            await Fetch(minutesLater: 1);
            if (_service.Calls.TryDequeue(out _))
                tries.Add(minute);
        }

        Assert.Equal([0, 2, 6, 14, 30, 62, 122, 182], tries);
    }

    [Fact]
    public async Task A_full_limit_stops_the_calls_for_all_halls()
    {
        Store(At(50, "id: z"));
        _service.Refuse(429, "Daily API request limit exceeded. Please try again tomorrow.");

        await Fetch();
        await Fetch(minutesLater: 700);
        Assert.Single(_service.Calls);
        Assert.All(_stored.Portfolio.Halls, hall => Assert.Contains("Daily", _stored.Portfolio.Observed(hall, _stored.Now).Weather!.Problem!.En));

        _service.Instead = null;
        await Fetch(minutesLater: 21);
        Assert.Equal((3, 1), (_service.Calls.Count, _log.Count));
    }

    [Fact]
    public async Task New_weather_leads_to_one_new_assessment()
    {
        await Do(Chore.AssessChanged);
        await Fetch(minutesLater: 1);
        for (var i = 0; i < 2; i++)
        {
            _stored.Clock.Advance(TimeSpan.FromMinutes(1));
            await Do(Chore.AssessHourly);
        }

        Assert.Equal(TestHall.Now.AddMinutes(2), _stored.Data.Summaries.All()[StoredHall.Id].At);
    }

    [Fact]
    public void Simulated_weather_stays_fresh_and_is_for_simulated_halls_only()
    {
        DemoWeather.Refresh(_stored.Portfolio);
        Assert.Null(Read());

        Store(At(48, "simulated: true"));
        DemoWeather.Refresh(_stored.Portfolio);
        _stored.Clock.Advance(TimeSpan.FromDays(3));
        DemoWeather.Refresh(_stored.Portfolio);

        var weather = Read()!;
        Assert.Equal((_stored.Now, "Simulated weather", 8760 + 168), (weather.Fetched, weather.Credit.En, weather.Hours.Count));
        Assert.Equal(0, weather.Hours.Where(hour => hour.Time > TestHall.Now && hour.Time <= _stored.Now).Sum(hour => hour.PrecipitationMm));
        Assert.Contains(weather.Hours, hour => hour.Time > _stored.Now && hour is { TemperatureC: < 0, PrecipitationMm: > 1 });
    }

    [Fact]
    public void From_files_it_is_fetched_for_the_present_only_and_an_outage_is_a_warning()
    {
        using var service = new WeatherService(TimeProvider.System);
        var key = _stored.Scratch.Write("key", "s3cret\n");
        Run Assess(TestHall hall, params string[] more) =>
            Run.Of(["assess", _stored.Scratch.Write("hall.yaml", hall.Yaml), "--json", "--weather-url", service.Url, "--weather-key-file", key, .. more]).Succeeded();

        Assess(new());
        Assert.Contains("not the present", Assess(At(48), "--at", "2020-01-01T00:00:00Z").Error);
        Assert.Empty(service.Calls);

        Assert.DoesNotContain("weather", Assess(At(48)).Error);
        Assert.Equal("s3cret", Assert.Single(service.Calls)["apikey"]);

        service.Refuse(400, "s3cret is invalid");
        var outage = Assess(At(48));
        Assert.Contains("HTTP 400", outage.Error);
        Assert.DoesNotContain("s3cret", outage.Error + outage.Output);
    }

    [Fact]
    public async Task The_server_fetches_from_the_address_in_its_environment()
    {
        using var service = new WeatherService(TimeProvider.System);
        using var server = new RunningProgram("hallmonitor", new Dictionary<string, string> { ["HALLMONITOR_WEATHER_URL"] = service.Url, ["HALLMONITOR_WEATHER_KEY"] = "s3cret" },
            "serve", "--data", _stored.Scratch.Data, "--urls", "http://127.0.0.1:0", "--mqtt", "127.0.0.1:0");

        await Wait.Until(() => StoredWeather.State(_stored.Portfolio.Observations, _stored.Book.Hall) is not null);

        Assert.NotEmpty(Read(DateTime.UtcNow)!.Hours);
        Assert.Equal("s3cret", Assert.Single(service.Calls)["apikey"]);
    }

    private static TestHall At(double latitudeDeg, string moreKeys = "") => WatchedHall.Plain($"weather: {{latitude_deg: {latitudeDeg}, longitude_deg: 11.6}}\n{moreKeys}");

    private void Store(TestHall hall) => _stored.Portfolio.Add(Person.AtTerminal, "hall.yaml", hall.Yaml);

    private Weather? Read(DateTime? at = null) => _stored.Portfolio.Observed(_stored.Book.Hall, at ?? _stored.Now).Weather;

    private Task Do(Chore chore) => _chores.RunAsync(chore, TestContext.Current.CancellationToken);

    private Task Fetch(int minutesLater = 0)
    {
        _stored.Clock.Advance(TimeSpan.FromMinutes(minutesLater));
        return Do(Chore.FetchWeather);
    }
}
