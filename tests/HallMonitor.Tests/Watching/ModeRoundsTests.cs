using HallMonitor.Core.Messages;
using HallMonitor.Core.Observed;
using HallMonitor.Engineering.Vibration;
using HallMonitor.Jobs;
using HallMonitor.Protocol.Wire;
using HallMonitor.Tests.Core.Assessment;
using HallMonitor.Tests.Gateways;
using MQTTnet;
using MQTTnet.Protocol;

namespace HallMonitor.Tests.Watching;

public class ModeRoundsTests : IDisposable
{
    private const string Sensors = "{id: a1, kind: acceleration, member: G1}, {id: a2, kind: acceleration, member: G1}, {id: b1, kind: acceleration}";

    private static readonly DateTime Morning = TestHall.Now.AddHours(-4);

    private readonly WatchedHall _hall = new(WatchedHall.Plain(moreSensors: Sensors));

    private IReadOnlyList<ModeRecord> Records => _hall.Data.Portfolio.Observed(_hall.Stored.Book.Hall, _hall.Stored.Now).Modes;

    public void Dispose() => _hall.Dispose();

    [Fact]
    public async Task Bursts_that_reach_a_running_server_become_modes()
    {
        var stop = TestContext.Current.CancellationToken;
        await using var cloud = new Cloud();
        using var server = new RunningProgram("serve", "--data", cloud.Scratch.Data, "--urls", "http://127.0.0.1:0", "--mqtt", "127.0.0.1:0");
        using var http = new HttpClient { BaseAddress = new(await server.Address()) };
        http.DefaultRequestHeaders.Authorization = new("Bearer", cloud.Command("token", "add", "reader", "--role", "viewer", "--json").Text("token"));
        using var client = new MqttClientFactory().CreateMqttClient();
        var port = int.Parse(await server.Prints(@"(?<=mqtt://127\.0\.0\.1:)\d+"));
        await client.ConnectAsync(new MqttClientOptionsBuilder().WithTcpServer("127.0.0.1", port).WithClientId("gw-1").WithCredentials("gw-1", cloud.Password).Build(), stop);

        await client.PublishBinaryAsync("hallmonitor/v1/gw-1/bursts", Swinging(DateTime.UtcNow.AddMinutes(-10), 3.2, "shake").Write(), MqttQualityOfServiceLevel.AtLeastOnce, cancellationToken: stop);
        await Wait.Until(() => StoredModes.Hours(cloud.Data.Portfolio.Observations, "rink").Count > 0);

        var answer = new Run(0, await http.GetStringAsync("/api/v1/halls/rink/assessment", stop), "");
        Assert.Equal(3.2, answer.Number("vibration.0.last_record.modes.0.frequency_hz"), 0.03);
        Assert.Empty(StoredModes.Hours(cloud.Data.Portfolio.Observations, "pool"));
    }

    [Fact]
    public async Task Each_member_gets_its_own_record_and_the_hall_is_assessed_again()
    {
        await _hall.Watch();
        Send(Swinging(Morning, 3.2, "a1", "a2"), Swinging(Morning, 5, "b1"));
        await _hall.Watch(hoursLater: 0.1);
        await _hall.Do(Chore.IdentifyModes);
        await _hall.Watch(hoursLater: 0.1);

        Assert.Equal(_hall.Stored.Now, _hall.Data.Summaries.All()[StoredHall.Id].At);
        var records = _hall.Stored.Assess().Vibration.Select(member => Assert.Single(member.Records)).ToList();
        Assert.Equal(["a1 a2", "b1"], records.Select(record => string.Join(' ', record.Sensors)));
        Assert.Equal(3.2, Assert.Single(records[0].Modes).FrequencyHz, 0.03);
        Assert.Equal(-0.5, records[0].Modes[0].Shape[1], 0.03);
        Assert.Equal(5, Assert.Single(records[1].Modes).FrequencyHz, 0.05);

        await _hall.Do(Chore.IdentifyModes);
        await _hall.Watch(hoursLater: 0.1);
        Assert.NotEqual(_hall.Stored.Now, _hall.Data.Summaries.All()[StoredHall.Id].At);
    }

    [Fact]
    public void Only_what_is_new_is_identified_however_late_it_comes()
    {
        Send(Swinging(Morning, 3.2, "a1"));
        Assert.Single(Update());
        Assert.Empty(Update());

        Send(Swinging(Morning, 3.2, "a1"), Swinging(Morning.AddDays(-200), 3.2, "a1"), Swinging(Morning.AddMinutes(30), 3.2, "a1"));

        Assert.Equal([Morning.AddDays(-200), Morning.AddMinutes(30)], Update().Select(record => record.Time).Order());
        Assert.Equal(3, Records.Count);
    }

    [Fact]
    public void The_pieces_and_channels_of_a_burst_are_joined_in_whatever_order_they_come()
    {
        var whole = Swinging(Morning, 3.2, "a1", "a2");
        var pieces = from piece in Enumerable.Range(0, 30)
                     from channel in whole.Channels
                     select new Burst(Morning.AddSeconds(200 * piece / whole.RateHz), whole.RateHz, [channel with { Samples = channel.Samples[(200 * piece)..(200 * piece + 200)] }]);
        foreach (var some in pieces.Reverse().Chunk(25))
        {
            Send(some);
            Update();
        }

        var record = Assert.Single(Records);
        Assert.Equal(["a1", "a2"], record.Sensors);
        Assert.Equal(3.2, Assert.Single(record.Modes).FrequencyHz, 0.03);
    }

    [Fact]
    public void A_short_a_flat_and_a_damaged_burst_get_their_reasons_and_stop_nothing()
    {
        var half = Swinging(Morning.AddMinutes(20), 3.2, "a2");
        Send(new(Morning, 100, [new("a1", [1, 2, 3])]), Swinging(Morning.AddMinutes(10), 3.2, "a1"), half with { Channels = [new("a1", new float[half.Length]), half.Channels[0]] });
        _hall.Data.Readings.Database.Execute("update bursts set burst = substr(burst, 1, 1) where time = $1", Morning.AddMinutes(10));

        Update();

        Assert.Collection(Records.Select(record => record.Problem!.En),
            problem => Assert.Contains("too short", problem), problem => Assert.Contains("a1 is damaged", problem), problem => Assert.Matches("Channel 1 is flat.*1 = a1", problem));
        Assert.Equal("a2", Assert.Single(Records[2].Sensors));
        Assert.Equal([1], Assert.Single(Records[2].Modes).Shape);
    }

    [Fact]
    public async Task After_a_year_a_bursts_samples_go_and_its_modes_stay_even_if_the_sensors_change()
    {
        var old = Swinging(Morning, 3.2, "a1");
        Send(old);
        _hall.Stored.Clock.Advance(TimeSpan.FromDays(364));

        // It counts from the arrival, so a backlog is not erased as it comes.
        Send(Swinging(Morning.AddHours(1), 3.2, "a1"));
        await _hall.Do(Chore.ExpireBursts);
        Assert.Equal(2, _hall.Data.Messages.Bursts(StoredHall.Id).Count());

        _hall.Stored.Clock.Advance(TimeSpan.FromDays(2));
        await _hall.Do(Chore.ExpireBursts);
        Send(old);
        _hall.Change(WatchedHall.Plain(moreSensors: Sensors + ", {id: c1, kind: acceleration}"));
        Update();
        Assert.Equal([Morning.AddHours(1)], _hall.Data.Messages.Bursts(StoredHall.Id).Select(burst => burst.Start));
        Assert.Equal(2, Records.Count(record => record.Modes is [{ FrequencyHz: > 3.1 and < 3.3 }]));
    }

    [Fact]
    public void A_calibration_that_is_entered_later_corrects_the_shapes()
    {
        Send(Swinging(Morning, 3.2, "a1", "a2"));
        Update();

        _hall.Change(WatchedHall.Plain(moreSensors: Sensors.Replace("id: a2,", "id: a2, calibration: [{from: 2026-01-01, scale: -1}],")));
        Update();

        Assert.Equal(0.5, Assert.Single(Records).Modes[0].Shape[1], 0.03);
    }

    /// <summary>Simulated, with one mode, in which the second sensor moves half as far as the first, and against it.</summary>
    private static Burst Swinging(DateTime start, double hz, params string[] sensors) => new(start, 25,
    [
        .. AmbientResponse.Simulate(25, 6000, [new(hz, 1, [.. sensors.Select((_, index) => index == 0 ? 1 : -0.5)])], 0.1, new(1))
            .Zip(sensors, (samples, sensor) => new BurstChannel(sensor, Array.ConvertAll(samples, sample => (float)(9.81 + 0.01 * sample)))),
    ]);

    private List<ModeRecord> Update() => _hall.Data.Modes.Update(_hall.Stored.Book.Hall, TestContext.Current.CancellationToken);

    private void Send(params IEnumerable<Burst> bursts)
    {
        var delivery = new Delivery(new("gw-1", StoredHall.Id, MessageKind.Bursts, [], _hall.Stored.Now));
        delivery.Bursts.AddRange(bursts.SelectMany(burst => burst.Channels.Select(channel => burst with { Channels = [channel] })));
        _hall.Data.Messages.Commit([delivery]);
    }
}
