using System.Text.Json.Nodes;
using HallMonitor.Core.Messages;

namespace HallMonitor.Tests.Gateways;

public class ApiTests : IAsyncLifetime
{
    private const string Decoded = """{"climate": {"temperature": {"value": 41, "unit": "°F"}}, "humidity": "80.5", "battery": 3.1}""";

    private readonly Cloud _cloud = new();

    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    public async ValueTask InitializeAsync() => await _cloud.StartAsync();

    public ValueTask DisposeAsync() => _cloud.DisposeAsync();

    [Fact]
    public async Task Posted_readings_change_the_verdict()
    {
        var token = Token("inspector", "rink");

        Assert.Equal(204, (await SendAsync("rink/readings", token, """[{"n": "scale", "v": 0.9}]""")).Status);

        var assessment = JsonNode.Parse((await SendAsync("rink/assessment", token)).Body)!;
        Assert.Equal(("act", 0.99), ((string)assessment["now"]!, (double)assessment["snow"]!["utilisation"]!));
        Assert.Equal(["rink"], JsonNode.Parse((await SendAsync("", token)).Body)!.AsArray().Select(hall => (string)hall!["id"]!));
    }

    [Theory]
    [InlineData("readings")]
    [InlineData("lorawan/things-stack")]
    [InlineData("lorawan/chirpstack")]
    public async Task Writing_needs_an_inspectors_token_for_that_hall(string route)
    {
        var revoked = Token("owner");
        _cloud.Command("token", "revoke", "owner").Succeeded();

        foreach (var (token, status) in new[] { (null, 401), ("guess", 401), (_cloud.Password, 401), (revoked, 401), (Token("viewer"), 403), (Token("engineer", "pool"), 403) })
        {
            var answer = await SendAsync($"rink/{route}", token, """[{"n": "scale", "v": 0}]""");
            Assert.Equal((status, "application/problem+json"), (answer.Status, answer.Type));
        }

        Assert.Empty(_cloud.Rows());
        Assert.Empty(_cloud.Asides());
    }

    [Theory]
    [InlineData("rink/readings", "[{", 400, "not JSON")]
    [InlineData("rink/readings", """[{"n": "nobody", "v": 1}]""", 202, "unknown-sensor")]
    [InlineData("rink/lorawan/chirpstack", """{"fPort": "\ud800"}""", 202, "broken")]
    [InlineData("rink/lorawan/things-stack", """{"\ud800 end_device_ids": 1}""", 202, "broken")]
    [InlineData("barn/readings", "[]", 404, "no such hall")]
    [InlineData("rink/sensors/nobody/readings", null, 404, "'nobody'")]
    [InlineData("rink/sensors/scale/readings?from=then", null, 400, "from is no time")]
    [InlineData("rink/sensors/scale/readings?points=0", null, 400, "points")]
    [InlineData("rink/nothing", null, 404, "\"status\":404")]
    public async Task What_goes_wrong_is_named(string route, string? body, int status, string words)
    {
        var answer = await SendAsync(route, Token("owner"), body);

        Assert.Equal(status, answer.Status);
        Assert.Contains(words, answer.Body);
    }

    [Fact]
    public async Task A_store_that_refuses_gives_503()
    {
        _cloud.RefuseWrites(true);

        Assert.Equal(503, (await SendAsync("rink/readings", Token("owner"), """[{"n": "scale", "v": 0}]""")).Status);
    }

    [Fact]
    public async Task A_series_is_thinned_with_its_peaks_kept()
    {
        var token = Token("owner");
        await SendAsync("rink/readings", token, $"[{string.Join(',', Enumerable.Range(0, 101).Select(i => $$"""{"n": "air-t", "t": {{1767225600 + i}}, "v": {{i}}}"""))}]");

        var spans = JsonNode.Parse((await SendAsync("rink/sensors/air-t/readings?from=2026-01-01T01:00:01+01:00&points=2", token)).Body)!.AsArray();

        Assert.Equal([(1, 25.5, 50), (51, 75.5, 100)], spans.Select(span => ((double)span!["min"]!, (double)span["mean"]!, (double)span["max"]!)));
    }

    [Theory]
    [InlineData("things-stack", """
        {"end_device_ids": {"device_id": "roof-node", "dev_eui": "0011223344556677"}, "received_at": "2026-01-01T00:00:09Z",
         "uplink_message": {"frm_payload": "AA==", "received_at": "2026-01-01T00:00:01.123456789Z", "decoded_payload": DECODED}}
        """)]
    [InlineData("chirpstack?event=up", """
        {"deviceInfo": {"deviceName": "roof-node", "devEui": "0011223344556677"}, "time": "2026-01-01T01:00:01.123456789+01:00", "fPort": 1, "object": DECODED}
        """)]
    public async Task The_decoded_fields_of_an_uplink_go_to_their_sensors(string route, string envelope)
    {
        Assert.Equal(204, (await SendAsync($"rink/lorawan/{route}", Token("inspector"), envelope.Replace("DECODED", Decoded))).Status);

        Assert.Equal(["air-rh,2026-01-01T00:00:01.123Z,80.5", "air-t,2026-01-01T00:00:01.123Z,5"], _cloud.Rows());
    }

    [Theory]
    [InlineData("things-stack", """{"end_device_ids": {"device_id": "roof-node"}, "join_accept": {}}""")]
    [InlineData("chirpstack?event=join", """{"deviceInfo": {"deviceName": "roof-node"}}""")]
    public async Task Other_events_are_no_faults(string route, string envelope)
    {
        Assert.Equal(204, (await SendAsync($"rink/lorawan/{route}", Token("inspector"), envelope)).Status);
        Assert.Empty(_cloud.Asides());
    }

    [Theory]
    [InlineData("things-stack", "things-stack-v3.json", "70B3D57BA0000BCE", "2020-02-06T09:46:05.234Z")]
    [InlineData("chirpstack", "chirpstack-v4.json", "70B3D57BA0003BB8", "2024-11-10T12:51:50Z")]
    public async Task A_real_envelope_waits_for_its_decoder_and_its_mapping(string route, string file, string device, string time)
    {
        var (envelope, token) = (JsonNode.Parse(File.ReadAllText(Places.RealData($"loggers/lorawan/{file}")))!, Token("inspector"));
        Assert.Contains("not decoded", (await SendAsync($"rink/lorawan/{route}", token, envelope.ToJsonString())).Body);

        (envelope["uplink_message"] ?? envelope)[route == "chirpstack" ? "object" : "decoded_payload"] = JsonNode.Parse(Decoded);
        Assert.Contains("'climate.temperature'", (await SendAsync($"rink/lorawan/{route}", token, envelope.ToJsonString())).Body);
        _cloud.SetSensors($"  - {{id: rh, kind: relative-humidity, lorawan: {{device: {device}, field: humidity}}}}");
        _cloud.Command("aside", "replay").Succeeded();

        Assert.Equal([$"rh,{time},80.5"], _cloud.Rows());
        Assert.Equal([(AsideCause.Broken, 1)], _cloud.Asides());
    }

    [Theory]
    [InlineData("Host", "example.org")]
    [InlineData("X-Forwarded-For", "192.0.2.1")]
    public async Task Through_another_name_or_a_proxy_nothing_is_shown_without_a_login(string header, string value)
    {
        using var http = new HttpClient { BaseAddress = new(_cloud.Address) };
        http.DefaultRequestHeaders.Add(header, value);

        foreach (var (path, status) in new[] { ("/", 401), ("/gateways", 401), ("/halls/rink/readings.csv", 401), ("/login", 200), ("/api/v1/halls", 401), ("/healthz", 200) })
            Assert.Equal(status, (int)(await http.GetAsync(path, Stop)).StatusCode);
    }

    private string Token(string role, string? hall = null) => _cloud.Command(["token", "add", role, "--role", role, "--json", .. hall is null ? [] : new[] { "--hall", hall }]).Text("token");

    private async Task<(int Status, string Body, string? Type)> SendAsync(string route, string? token, string? body = null)
    {
        using var http = new HttpClient();
        http.DefaultRequestHeaders.Authorization = token is null ? null : new("Bearer", token);
        var url = $"{_cloud.Address}/api/v1/halls/{route}";
        using var answer = await (body is null ? http.GetAsync(url, Stop) : http.PostAsync(url, new StringContent(body), Stop));
        return ((int)answer.StatusCode, await answer.Content.ReadAsStringAsync(Stop), answer.Content.Headers.ContentType?.MediaType);
    }
}
