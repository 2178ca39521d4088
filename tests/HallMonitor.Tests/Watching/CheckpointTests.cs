using HallMonitor.Core.Access;
using HallMonitor.Core.Assessment;
using HallMonitor.Core.Assessment.Checkpoints;
using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Core.Messages;
using HallMonitor.Core.Observed;
using HallMonitor.Core.Readings;
using HallMonitor.Protocol.Wire;
using HallMonitor.Storage;
using HallMonitor.Tests.Core.Assessment;
using HallMonitor.Tests.Winter;
using Microsoft.Extensions.Time.Testing;

namespace HallMonitor.Tests.Watching;

/// <summary>Whatever happens to a hall, going on from its checkpoint must say what a run from the start says.</summary>
public class CheckpointTests : IDisposable
{
    private const string Electrode = "{id: u, kind: wood-moisture, member: G1, depth_mm: 15}";

    private readonly Scratch _scratch = new();
    private readonly FakeTimeProvider _clock = new(DateTimeOffset.UnixEpoch);

    private DataFolder Data => field ??= new(_scratch.Data, _clock);

    private string Id => Data.Portfolio.Halls.Single().Id;

    public void Dispose()
    {
        Data.Dispose();
        _scratch.Dispose();
    }

    [Theory]
    [InlineData(1, "None", false, "t rh scale depth top bottom sag crack u15 u25 u40 u70 a1 a2")]
    [InlineData(2, "Leak", true, "t rh scale depth u15 u25 u40 u70")]
    [InlineData(3, "ScaleReadsLow", true, "t rh scale depth")]
    [InlineData(4, "StiffnessLost", false, "t rh scale top bottom sag a1 a2")]
    [InlineData(5, "CrackGrows", true, "t rh crack u15")]
    public void Through_two_simulated_years(int seed, string fault, bool hasWeather, string sensors)
    {
        var truth = new TrueHall(seed, Enum.Parse<Fault>(fault));
        var yaml = TrueHall.Yaml(sensors.Split(' ')).Replace("initial_moisture_pct: 13", seed % 2 == 0 ? "initial_moisture_pct: null" : "initial_moisture_pct: 13");
        var (hall, _) = Data.Portfolio.Add(Person.AtTerminal, "hall.yaml", yaml);
        StoredModes.PutSimulated(Data.Portfolio.Observations, hall.Id, [.. truth.AllModes]);

        var (looks, fromCheckpoint) = (0, 0);
        for (int before = -1, hour = 30; hour < TrueWeather.Hours - 300; before = hour, hour += 263, looks++)
        {
            var (from, now) = (TrueWeather.TimeOf(before), TrueWeather.TimeOf(hour));
            _clock.SetUtcNow(now);
            foreach (var sensor in hall.Sensors)
                Send(sensor.Id, truth.Readings[sensor.Id].Between(from.AddTicks(1), now.AddTicks(1)));
            if (hasWeather && truth.Weather.Reported(hour) is var weather)
                StoredWeather.Put(Data.Portfolio.Observations, hall, weather with { Hours = [.. weather.Hours.Where(each => each.Time > from)] });
            fromCheckpoint += Agrees() ? 1 : 0;
        }

        Assert.InRange(fromCheckpoint, looks / 2, looks);
    }

    [Fact]
    public void A_reading_that_is_a_year_late_is_seen()
    {
        Settle(humidity: days => days is > 300 and < 340 ? null : 60);
        Send("rh", TestHall.Hourly(339, _ => 15).Take(38 * 24));
        Assert.False(Agrees());
        Assert.True(Agrees());
    }

    [Fact]
    public void A_reading_that_comes_into_the_checkpoints_last_days_is_seen()
    {
        Settle(humidity: days => days is > 0.3 and < 6 ? null : 60);

        // Not so late that it is marked, but the line across the gap now ends elsewhere.
        Send("rh", [new(TestHall.Now.AddHours(-20), 30)]);
        Assert.Equal(0, Data.Readings.Marks(Id).Late);
        Assert.False(Agrees());
    }

    [Fact]
    public void A_sensor_that_turns_out_to_have_been_stuck_since_before_the_checkpoint_is_seen()
    {
        Settle(humidity: days => days < 12 ? null : 60);
        Send("rh", TestHall.Hourly(12, _ => 30, wobble: 0));
        Agrees();
        Assert.True(Agrees());

        _clock.Advance(TimeSpan.FromDays(3));
        Send("rh", TestHall.Hourly(3, _ => 30, wobble: 0).Select(reading => reading with { Time = reading.Time.AddDays(3) }));
        Assert.False(Agrees());
    }

    [Fact]
    public void Warnings_that_began_long_before_the_checkpoint_hold_in_their_hysteresis()
    {
        // 0.83 of the limit, and then 0.78 for two months; 29 % of moisture, and then 27.5.
        Settle(electrode: days => days > 100 ? 12 : days > 90 ? 29 : 27.5, scale: days => days > 70 ? 0 : days > 60 ? 0.75 : 0.705);
        Assert.True(Agrees());
        Assert.Equal([FindingKind.Snow, FindingKind.MoistureLevel], Resumed().Assess().Findings.Where(finding => finding.Status == Status.Act).Select(finding => finding.Kind));
    }

    [Fact]
    public void A_scale_that_is_dead_at_zero_is_still_disputed_by_snow_that_came_slowly()
    {
        Settle(more: ", {id: ground, kind: snow-water-equivalent, place: ground}");
        Send("ground", TestHall.Hourly(400, days => Math.Max(0, 60 - days), wobble: 0));
        Agrees();
        Assert.True(Agrees());
        Assert.Contains(Resumed().Assess().Findings, finding => finding.Message.En.Contains("has not moved", StringComparison.Ordinal));
    }

    [Fact]
    public void An_import_an_edit_a_measurement_by_hand_and_a_damaged_checkpoint_each_cost_one_run_from_the_start()
    {
        Settle();
        Action[] changes =
        [
            () => Data.Portfolio.Import(Data.Portfolio.Get(Id), ["old.csv"], [new("t", new(TestHall.Now.AddDays(-200).AddMinutes(5), 21))]),
            () => Data.Portfolio.Add(Person.AtTerminal, "hall.yaml", Data.Portfolio.Book(Id).Revision.Text.Replace("width_mm: 200", "width_mm: 160")),
            () => Data.Portfolio.Write(Person.AtTerminal, Id, new SnowMeasured(TestHall.Now.AddDays(-20), null, 90)),
            () => Data.Cache.Put(Id, Data.Cache.Read(Id)![..^5]),
        ];
        Assert.All(changes, change =>
        {
            change();
            Assert.Equal((false, true), (Agrees(), Agrees()));
        });
    }

    [Fact]
    public void Weather_that_comes_after_the_checkpoint_is_seen_by_the_gauges()
    {
        var (truth, hour) = (new TrueHall(6), 24 * 150);
        _clock.SetUtcNow(TrueWeather.TimeOf(hour));
        var (hall, _) = Data.Portfolio.Add(Person.AtTerminal, "hall.yaml", TrueHall.Yaml(["t", "rh", "depth", "sag"]));
        foreach (var sensor in hall.Sensors)
            Send(sensor.Id, truth.Readings[sensor.Id].Between(default, Data.Portfolio.Now));
        Agrees();

        StoredWeather.Put(Data.Portfolio.Observations, hall, truth.Weather.Reported(hour));
        Assert.Equal((false, true), (Agrees(), Agrees()));
    }

    [Fact]
    public void Steel_that_is_installed_later_counts_from_its_day()
    {
        Settle(member: TestHall.Girder, memberKeys: "reinforcement: [{purpose: shear, fastener: glued-rod, diameter_mm: 20, angle_deg: 45, rows: 1, spacing_mm: 300, from_m: 0, to_m: 4, installed: 2026-01-21}]");
        _clock.Advance(TimeSpan.FromDays(1));
        Assert.Equal((false, true), (Agrees(), Agrees()));
    }

    /// <summary>All that the watch goes by, with the figures behind it in full.</summary>
    private static IEnumerable<string> Gist(HallAssessment assessment) =>
    [
        .. assessment.Findings.Select(finding => $"{finding}"),
        .. assessment.Sensors.Select(record => $"{record.Sensor.Id} {record.State} {record.Newest} {record.IsReadDaily}"),
        $"{assessment.Snow.Load} {assessment.Snow.AdmissibleKnM2} {assessment.Snow.Forecast?.PeakKnM2}",
        .. assessment.Snow.Gauges.All.Select(gauge => $"{gauge.Name} {gauge.LastLoad} {gauge.Growth}"),
        .. assessment.Vibration.Select(member => $"{member.AddedLoad}"),
        .. assessment.Members.Select(member => member.Moisture).Select(moisture =>
            $"{moisture.Fit?.Fit.Error} {moisture.Surface?.Days[^1]} {moisture.History?.Air} {string.Join(' ', moisture.Models.Select(model => $"{model.Days[^1]} {model.PeakSurfaceMpa}"))}"),
    ];

    /// <summary>Four hundred days up to now, by the days that are left, and a checkpoint of them.</summary>
    private void Settle(Func<double, double?>? humidity = null, Func<double, double>? electrode = null, Func<double, double>? scale = null, string more = "", string member = TestHall.CarriesOne, string memberKeys = "")
    {
        _clock.SetUtcNow(TestHall.Now);
        Data.Portfolio.Add(Person.AtTerminal, "hall.yaml", new TestHall(MemberKeys: memberKeys, MoreSensors: Electrode + more) { Member = member }.Yaml);
        Send("t", TestHall.Hourly(400, _ => 20));
        Send("rh", TestHall.Hourly(400, days => humidity is null ? 60 : humidity(days) ?? double.NaN).Where(reading => double.IsFinite(reading.Value)));
        Send("u", TestHall.Hourly(400, electrode ?? (_ => 11)));
        Send("scale", TestHall.Hourly(400, scale ?? (_ => 0), wobble: 0.001));
        Assert.False(Agrees());
    }

    private void Send(string sensor, IEnumerable<Reading> readings)
    {
        var delivery = new Delivery(new("gw", Id, MessageKind.Readings, [], Data.Portfolio.Now));
        delivery.Readings.AddRange(readings.Select(reading => new Measurement(sensor, reading.Time, reading.Value)));
        Data.Messages.Commit([delivery]);
    }

    private Replay Resumed() => new(Data.Portfolio, Data.Portfolio.Book(Id), Data.Readings.Marks(Id), Data.Portfolio.Now);

    /// <returns>Whether it went on from a checkpoint.</returns>
    private bool Agrees()
    {
        var (whole, replay) = (Data.Portfolio.Assess(Data.Portfolio.Get(Id)), Resumed());
        Assert.Equal(whole.Snow.Finding, Resumed().AssessSnow(whole.Snow.Limit).Snow.Finding);
        var resumed = replay.Assess();
        Assert.All(Gist(whole).Zip(Gist(resumed)), pair => Assert.Equal(pair.First, pair.Second));
        Assert.Equal(Gist(whole).Count(), Gist(resumed).Count());
        replay.KeepCheckpoint();
        return resumed.WorkedOutFrom != default;
    }
}
