using System.Text;
using HallMonitor.Core.Assessment;
using HallMonitor.Core.Messages;
using HallMonitor.Ingest.Messages;
using HallMonitor.Protocol.Wire;
using HallMonitor.Storage;

namespace HallMonitor.Tests.Gateways;

public class InboxTests : IAsyncDisposable
{
    private static readonly DateTime NewYear = new(2026, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private readonly Cloud _cloud = new();

    public ValueTask DisposeAsync() => _cloud.DisposeAsync();

    [Fact]
    public async Task An_unknown_sensor_waits_aside_with_its_time_until_the_hall_has_it()
    {
        const string Message = """[{"n": "air-t", "v": 4}, {"n": "depth", "t": -60, "u": "m", "v": 0.25}]""";
        await SendAsync(Message);
        await SendAsync(Message);

        Assert.Equal(["air-t,2026-01-01T00:00:00Z,4"], _cloud.Rows());
        Assert.Contains("'depth'", _cloud.Command("aside", "list", "--json").Text("0.reasons.0"));
        Assert.Equal(1, _cloud.Command("aside", "replay", "--json").Number("still_aside"));

        _cloud.SetSensors(Cloud.Sensors + "\n  - {id: depth, kind: snow-depth}");

        Assert.Equal(1, _cloud.Command("aside", "replay", "--json").Number("stored"));
        Assert.Contains("depth,2025-12-31T23:59:00Z,25", _cloud.Rows());
        Assert.Empty(_cloud.Asides());
    }

    [Fact]
    public async Task A_name_that_is_cut_in_the_middle_of_an_emoji_holds_up_no_reading()
    {
        await SendAsync($$"""[{"n": "air-t", "v": 4}, {"n": "{{new string('a', 59)}}😀", "v": 1}]""");

        Assert.Single(_cloud.Rows());
        Assert.Contains("aaa…'", _cloud.Command("aside", "list", "--json").Text("0.reasons.0"));
    }

    [Fact]
    public async Task Times_in_the_future_are_stored_only_when_someone_asks_for_it()
    {
        await SendAsync("""[{"bt": 1767225600, "n": "scale", "t": 290, "v": 0.1}, {"n": "scale", "t": 7200, "v": 0.2}]""");

        Assert.Equal(0, _cloud.Command("aside", "replay", "--json").Number("stored"));
        Assert.Equal(0, _cloud.Command("aside", "replay", "--cause", "future", "--shift-h", "300000", "--json").Number("stored"));
        _cloud.Command("aside", "replay", "--cause", "future", "--shift-h", "-2,5").Succeeded();

        Assert.Equal(["scale,2025-12-31T23:30:00Z,0.2", "scale,2026-01-01T00:04:50Z,0.1"], _cloud.Rows());
    }

    [Fact]
    public async Task Units_are_converted_and_never_guessed()
    {
        await SendAsync("""[{"n": "air-t", "u": "K", "v": 280.15}, {"n": "air-rh", "u": "%RH", "v": 80}, {"n": "scale", "u": "kg", "v": 70}]""");

        Assert.Equal(["air-rh,2026-01-01T00:00:00Z,80", "air-t,2026-01-01T00:00:00Z,7"], _cloud.Rows());
        Assert.Equal([(AsideCause.Unit, 1)], _cloud.Asides());
    }

    [Fact]
    public async Task A_second_value_for_one_time_is_kept_aside_and_can_be_saved_and_discarded()
    {
        await SendAsync("""[{"n": "air-t", "v": 4}]""");
        await SendAsync("""[{"n": "air-t", "v": 5}]""");
        Assert.Equal(["air-t,2026-01-01T00:00:00Z,4"], _cloud.Rows());

        _cloud.Command("aside", "save", _cloud.Scratch.Folder).Succeeded();
        _cloud.Command("aside", "discard").IsRefused("--cause");
        _cloud.Command("aside", "discard", "--cause", "different").Succeeded();

        Assert.Equal(5, Senml.Read(File.ReadAllBytes(Path.Combine(_cloud.Scratch.Folder, "1-different.json")), default).Single().Value);
        Assert.Empty(_cloud.Asides());
    }

    [Fact]
    public async Task Taking_back_an_import_leaves_what_a_gateway_has_sent_too()
    {
        _cloud.Command("import", "--hall", "rink", _cloud.Scratch.Write("log.csv", "time,air-t\n2025-12-31 23:00,3\n2026-01-01 00:00,4\n")).Succeeded();
        await SendAsync("""[{"n": "air-t", "v": 4}]""");

        _cloud.Command("imports", "undo", "1", "--hall", "rink").Succeeded();

        Assert.Equal(["air-t,2026-01-01T00:00:00Z,4"], _cloud.Rows());
    }

    [Fact]
    public async Task A_sensor_on_a_gateway_is_silent_after_48_hours_while_its_readings_still_serve_the_moisture_model()
    {
        await SendAsync("""[{"n": "air-t", "t": -7200, "v": 4}, {"n": "air-rh", "t": -7200, "v": 70}, {"n": "air-t", "v": 5}, {"n": "air-rh", "v": 71}]""");
        HallAssessment After(double hours) => _cloud.Data.Portfolio.Assess(_cloud.Data.Portfolio.Get("rink"), NewYear.AddHours(hours));

        Assert.DoesNotContain(After(47).Findings, finding => finding.Sensor == "air-t");
        Assert.Contains(After(49).Findings, finding => finding is { Sensor: "air-t", Status: Status.Unknown });
        Assert.True(After(49).Members[0].Moisture.IsCurrent);
        Assert.False(After(201 * 24).Members[0].Moisture.IsCurrent);
    }

    [Fact]
    public async Task A_burst_is_stored_once_with_its_root_mean_square()
    {
        float[] square = [9, 11, 9, 11];
        var burst = new Burst(NewYear, 250, [new("shake", square), new("other", square)]).Write();

        for (var i = 0; i < 2; i++)
            await _cloud.Inbox.AcceptAsync(new("gw-1", "rink", MessageKind.Bursts, burst, NewYear));

        Assert.Equal(["shake,2026-01-01T00:00:00Z,1"], _cloud.Rows());
        Assert.EndsWith("\nshake,2026-01-01T00:00:00.008Z,9\nshake,2026-01-01T00:00:00.012Z,11\n", _cloud.Command("export", "--hall", "rink", "--bursts").Output);
        Assert.Equal([(AsideCause.UnknownSensor, 1)], _cloud.Asides());
    }

    [Fact]
    public async Task A_gateway_that_is_added_late_gets_its_readings_and_a_revoked_one_none()
    {
        var payload = Encoding.UTF8.GetBytes("""[{"n": "air-t", "v": 4}]""");
        _cloud.Command("gateway", "revoke", "gw-1");

        Assert.Null(await _cloud.Inbox.AcceptFromGatewayAsync("gw-1", MessageKind.Readings, payload, NewYear));
        await _cloud.Inbox.AcceptFromGatewayAsync("gw-3", MessageKind.Readings, payload, NewYear);
        _cloud.Command("gateway", "add", "gw-3", "--hall", "pool");
        _cloud.Command("aside", "replay").Succeeded();

        Assert.Empty(_cloud.Rows());
        Assert.Equal(["air-t,2026-01-01T00:00:00Z,4"], _cloud.Rows("pool"));
    }

    [Fact]
    public async Task Times_from_a_clock_that_was_never_set_are_kept_aside()
    {
        var uplink = """{"deviceInfo": {"deviceName": "roof-node"}, "time": "1970-01-02T00:00:00Z", "object": {"humidity": 5}}"""u8.ToArray();

        await _cloud.Inbox.AcceptAsync(new("gw-1", "rink", MessageKind.Chirpstack, uplink, NewYear));
        await _cloud.Inbox.AcceptAsync(new("gw-1", "rink", MessageKind.Bursts, new Burst(DateTime.UnixEpoch.AddDays(1), 100, [new("shake", [1, 2])]).Write(), NewYear));

        Assert.Empty(_cloud.Rows());
        Assert.Equal([(AsideCause.Broken, 2)], _cloud.Asides());
    }

    [Fact]
    public async Task A_value_that_would_overflow_a_sum_is_kept_aside_alone()
    {
        await SendAsync("""[{"n": "air-t", "v": 4}, {"n": "scale", "v": -1e308}]""");

        Assert.Equal(["air-t,2026-01-01T00:00:00Z,4"], _cloud.Rows());
        Assert.Equal([(AsideCause.Broken, 1)], _cloud.Asides());
    }

    [Theory]
    [InlineData("Roof-Node", 1)]
    [InlineData("roofnode", 0)]
    public async Task The_separators_in_a_devices_name_count(string name, int readings)
    {
        var uplink = Encoding.UTF8.GetBytes($$$"""{"deviceInfo": {"deviceName": "{{{name}}}"}, "object": {"humidity": 5}}""");

        Assert.Equal(readings, (await _cloud.Inbox.AcceptAsync(new("gw-1", "rink", MessageKind.Chirpstack, uplink, NewYear))).Readings.Count);
    }

    [Theory]
    [InlineData(-4, true)]
    [InlineData(-60, false)]
    [InlineData(60, false)]
    public async Task A_gateway_whose_clock_is_off_is_not_ok(int minutes, bool isOk)
    {
        var health = new Health("1", NewYear.AddMinutes(minutes), "hardware", 0, 0, 0, new Dictionary<string, string>());

        await _cloud.Inbox.AcceptAsync(new("gw-1", "rink", MessageKind.Health, WireJson.Write(health), NewYear));

        Assert.Equal(isOk ? Status.Ok : Status.Watch, GatewayState.OfAll(_cloud.Data.Keyring, _cloud.Data.Messages, NewYear).Single(gateway => gateway.Account.Id == "gw-1").Summary.Status);
    }

    [Fact]
    public async Task A_store_that_stays_locked_is_a_fault_until_the_write_goes_through()
    {
        using var data = new DataFolder(_cloud.Scratch.Data, new RacingClock());
        var inbox = new Inbox(data.Portfolio, data.Keyring, data.Messages, _cloud.Log.Enqueue);
        using var other = data.Readings.Database.Open();
        using var holding = other.BeginTransaction();
        data.Readings.Database.Lock(other, "readings/rink");

        var accepted = inbox.AcceptAsync(new("gw-1", "rink", MessageKind.Readings, """[{"n": "air-t", "v": 4}]"""u8.ToArray(), NewYear));
        await Wait.Until(() => inbox.Fault is not null);
        holding.Rollback();
        await accepted;

        Assert.Null(inbox.Fault);
        Assert.Single(_cloud.Rows());
    }

    [Fact]
    public async Task A_message_for_a_hall_whose_file_is_damaged_is_kept_aside()
    {
        _cloud.Data.Portfolio.Books.TryAdd([new("rink", 2, NewYear, "", "hall-changed", "{}", "no-such-file", "")], []);
        Assert.Contains("damaged", (await SendAsync("""[{"n": "air-t", "v": 4}]""")).Asides.Single().Reason);
    }

    [Fact]
    public async Task Many_senders_at_once_are_all_stored()
    {
        await Task.WhenAll(Enumerable.Range(1, 500).Select(i => Task.Run(() => SendAsync($$"""[{"n": "air-t", "t": {{-i}}, "v": 1}]"""))));

        Assert.Equal(500, _cloud.Rows().Length);
    }

    [Fact]
    public async Task Damaged_messages_are_read_or_kept_and_never_throw()
    {
        var random = new Random(4);
        (MessageKind Kind, byte[] Bytes)[] samples =
        [
            (MessageKind.Readings, Encoding.UTF8.GetBytes("""[{"bn": "air-", "bt": 1767225000, "bu": "Cel", "bv": 1e2, "n": "t", "t": 1e1, "v": 4.5}, {"n": "\\u0041", "vs": "x"}]""")),
            (MessageKind.Bursts, new Burst(NewYear, 100, [new("shake", [1, 2, 3])]).Write()),
            (MessageKind.Chirpstack, Encoding.UTF8.GetBytes("""{"deviceInfo": {"deviceName": "roof-node"}, "time": "2025-01-01T00:00:00Z", "object": {"humidity": 5}}""")),
            (MessageKind.Health, WireJson.Write(new Health("1", NewYear, "ntp", 1, 1, 0, new Dictionary<string, string> { ["a"] = "b" }))),
        ];
        var deliveries = await Task.WhenAll(Enumerable.Range(0, 4000).Select(i =>
        {
            var (kind, bytes) = (samples[i % 4].Kind, samples[i % 4].Bytes.ToArray());
            for (var changes = random.Next(1, 4); changes > 0; changes--)
                bytes[random.Next(bytes.Length)] = random.Next(2) == 0 ? (byte)random.Next(256) : (byte)"0189e-\"d"[random.Next(8)];
            return _cloud.Inbox.AcceptAsync(new("gw-1", "rink", kind, bytes, NewYear));
        }));

        Assert.All(deliveries, delivery => Assert.True(delivery.Readings.Count + delivery.Asides.Count > 0 || delivery.Health is not null));
    }

    private Task<Delivery> SendAsync(string senml) => _cloud.Inbox.AcceptAsync(new("gw-1", "rink", MessageKind.Readings, Encoding.UTF8.GetBytes(senml), NewYear));

    /// <summary>A minute later each time it is read.</summary>
    private sealed class RacingClock : TimeProvider
    {
        private int _minutes;

        public override DateTimeOffset GetUtcNow() => NewYear.AddMinutes(Interlocked.Increment(ref _minutes));
    }
}
