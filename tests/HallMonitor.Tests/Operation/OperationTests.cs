using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using HallMonitor.Core;
using HallMonitor.Core.Access;
using HallMonitor.Core.Assessment;
using HallMonitor.Core.Messages;
using HallMonitor.Jobs;
using HallMonitor.Protocol.Wire;
using HallMonitor.Server;
using HallMonitor.Storage;
using HallMonitor.Tests.Core.Assessment;
using HallMonitor.Tests.Gateways;
using HallMonitor.Tests.Watching;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace HallMonitor.Tests.Operation;

public sealed class OperationTests
{
    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    [Fact]
    public async Task The_health_check_names_the_jobs_that_have_stopped_and_a_book_that_is_gone()
    {
        using var hall = new WatchedHall();
        HealthChecks worker = new(hall.Data, ServerRoles.Worker, () => []), web = new(hall.Data, ServerRoles.Web, () => []);
        static async Task<string> Faults(HealthChecks checks) => string.Concat(await checks.FaultsAsync());
        Assert.Equal("", await Faults(worker));

        hall.Stored.Clock.Advance(TimeSpan.FromHours(1));
        await hall.Do([.. Enum.GetValues<Chore>().Except([Chore.WatchSnow, Chore.Deliver])]);
        Assert.Contains("failing: watch-snow, deliver.", await Faults(worker));
        Assert.Equal("", await Faults(web));
        await hall.Do(Chore.WatchSnow, Chore.Deliver);
        Assert.Equal("", await Faults(worker));

        hall.Data.Dispose();
        File.Delete(Path.Combine(hall.Stored.Scratch.Data, "book.db"));
        File.WriteAllText(Path.Combine(hall.Stored.Scratch.Data, "readings.db"), new string('x', 5000));
        Assert.Matches("book.db is gone.*store of readings does not answer", await Faults(web));
    }

    [Fact]
    public async Task Readings_whose_file_is_deleted_under_the_server_are_not_acknowledged()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows does not delete a file that is open.");
        await using var cloud = await new Cloud().StartAsync();
        var message = new Message("gw-1", "rink", MessageKind.Readings, Senml.Write([new("air-t", DateTime.UtcNow, 1)]), DateTime.UtcNow);
        await cloud.Inbox.AcceptAsync(message);

        File.Delete(Path.Combine(cloud.Scratch.Data, "readings.db"));

        Assert.Contains("readings.db is gone", string.Concat(await new HealthChecks(cloud.Data, ServerRoles.Web, () => []).FaultsAsync()));
        await Assert.ThrowsAnyAsync<IOException>(() => cloud.Inbox.AcceptAsync(message));
        File.WriteAllBytes(Path.Combine(cloud.Scratch.Data, "readings.db"), []);
        await Assert.ThrowsAnyAsync<IOException>(() => cloud.Inbox.AcceptAsync(message));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_cache_that_is_damaged_or_gone_is_made_anew_and_stops_no_alarm(bool isGone)
    {
        using var hall = new WatchedHall();
        await hall.Watch();
        hall.Data.Dispose();
        var file = Path.Combine(hall.Stored.Scratch.Data, "cache.db");
        File.WriteAllText(file, new string('x', 5000));
        if (isGone)
            File.Delete(file);
        await hall.Weigh(0.9);
        Assert.Equal(("raised", null), (hall.Story(FindingKind.Snow), hall.Row.Doubt));
    }

    [Fact]
    public async Task Snow_that_arrives_while_no_job_runs_is_not_shown_as_ok()
    {
        using var hall = new WatchedHall();
        await hall.Watch();
        hall.Stored.Clock.Advance(TimeSpan.FromMinutes(6));
        Assert.Equal(Status.Ok, hall.Row.Status);
        hall.Send("scale", 0.9);
        Assert.Equal(Status.Unknown, hall.Row.Status);
    }

    [Fact]
    public async Task Snow_that_grows_too_old_while_no_job_runs_is_not_shown_as_ok()
    {
        using var hall = new WatchedHall(WatchedHall.Plain() with { SnowSensor = "{id: scale, kind: snow-load, stale_after_h: 1}" });
        await hall.Watch();
        hall.Stored.Clock.Advance(TimeSpan.FromMinutes(59));
        Assert.Equal(Status.Ok, hall.Row.Status);
        hall.Stored.Clock.Advance(TimeSpan.FromMinutes(2));
        Assert.Equal(Status.Unknown, hall.Row.Status);
    }

    [Fact]
    public async Task A_new_hall_whose_snow_cannot_be_read_keeps_no_other_waiting()
    {
        using var hall = new WatchedHall(WatchedHall.Plain().With("scale", TestHall.Hourly(1, _ => 0.9)));
        var (damaged, _) = hall.Data.Portfolio.Add(Person.AtTerminal, "hall.yaml", WatchedHall.Plain().Yaml.Replace("id: test", "id: damaged"));
        hall.Data.Portfolio.Import(damaged, ["damaged.csv"], [new("scale", new(TestHall.Now, 0.1))]);
        hall.Data.Readings.Database.Execute("update blocks set readings = x'00000000000001000000000000000000' where hall = 'damaged'");

        await hall.Do(Chore.WatchSnow, Chore.AssessChanged);

        Assert.Equal("raised", hall.Story(FindingKind.Snow));
        Assert.NotNull(hall.Data.Summaries.Of("damaged")!.Fault);
    }

    [Fact]
    public async Task A_full_disk_is_named_acknowledges_nothing_and_loses_nothing()
    {
        await using var cloud = await new Cloud().StartAsync();
        using var http = new HttpClient();
        Task<Delivery> SendAsync(int first) => cloud.Inbox.AcceptAsync(new("gw-1", "rink", MessageKind.Readings,
            Senml.Write(Enumerable.Range(first, 5000).Select(second => new Measurement("air-t", DateTime.UnixEpoch.AddYears(50).AddSeconds(second), 1))), DateTime.UtcNow));

        // SQLite answers this limit as it does a full disk. It holds for the one pooled connection.
        await SendAsync(0);
        cloud.Data.Readings.Database.Execute("pragma max_page_count = 1");
        Assert.StartsWith("The store refuses writes. The disk is full. Free some room", (await Assert.ThrowsAsync<IOException>(() => SendAsync(5000))).Message);
        Assert.Contains("The disk is full", await (await http.GetAsync($"{cloud.Address}/healthz", Stop)).Content.ReadAsStringAsync(Stop));
        Assert.Equal(5000, cloud.Data.Portfolio.Readings.Read("rink", "air-t").Length);

        cloud.Data.Dispose();
        await SendAsync(5000);
        Assert.Equal(("ok", 10_000), (await http.GetStringAsync($"{cloud.Address}/healthz", Stop), cloud.Rows().Length));
    }

    [Fact]
    public async Task A_refused_write_does_not_keep_a_process_unwell_that_is_sent_no_more()
    {
        await using var cloud = new Cloud();
        var clock = new Microsoft.Extensions.Time.Testing.FakeTimeProvider(DateTime.UtcNow);
        using var data = new DataFolder(cloud.Scratch.Data, clock);
        var inbox = new HallMonitor.Ingest.Messages.Inbox(data.Portfolio, data.Keyring, data.Messages, cloud.Log.Enqueue);
        cloud.RefuseWrites(true);
        await Assert.ThrowsAsync<IOException>(() => inbox.AcceptAsync(new("gw-1", "rink", MessageKind.Readings, "[]"u8.ToArray(), inbox.Now)));
        Assert.NotNull(inbox.Fault);
        clock.Advance(TimeSpan.FromMinutes(6));
        Assert.Null(inbox.Fault);
    }

    [Fact]
    public void The_systems_own_full_disk_is_known_too()
    {
        Assert.SkipUnless(File.Exists("/dev/full"), "This system has no device that is always full.");
        Assert.True(Failures.IsFullDisk(Record.Exception(() => File.WriteAllText("/dev/full", "x"))));
        Assert.False(Failures.IsFullDisk(Record.Exception(() => File.ReadAllText("/no/such/file"))));
    }

    [Fact]
    public async Task A_server_that_is_told_to_stop_under_load_keeps_what_it_acknowledged_and_leaves_its_files_whole()
    {
        await using var cloud = new Cloud();
        var token = cloud.Command("token", "add", "sender", "--role", "inspector", "--json").Text("token");
        cloud.Data.Dispose();
        using var server = new RunningProgram("serve", "--data", cloud.Scratch.Data, "--urls", "http://127.0.0.1:0", "--mqtt", "127.0.0.1:0");
        using var http = new HttpClient { BaseAddress = new(await server.Address()), DefaultRequestHeaders = { Authorization = new("Bearer", token) } };
        var acknowledged = 0;
        var sending = Record.ExceptionAsync(async () =>
        {
            for (; ; acknowledged++)
                (await http.PostAsync("/api/v1/halls/rink/readings", new StringContent($$"""[{"n": "air-t", "t": {{1767225600 + acknowledged}}, "v": 1}]"""), Stop)).EnsureSuccessStatusCode();
        });
        await Wait.Until(() => Volatile.Read(ref acknowledged) > 50);

        var ended = await server.Terminate();

        Assert.IsType<HttpRequestException>(await sending);
        Assert.Equal((0, ""), (ended.ExitCode, ended.Error.Trim()));
        Assert.Empty(Directory.GetFiles(cloud.Scratch.Data, "*-wal"));
        Assert.Equal(acknowledged, cloud.Rows().Length);
    }

    [Fact]
    public async Task Metrics_reach_a_collector_and_the_log_is_JSON_and_neither_holds_a_secret()
    {
        var (builder, exported) = (WebApplication.CreateSlimBuilder(), "");
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        await using var collector = builder.Build();
        collector.MapPost("/v1/metrics", async (HttpRequest request) => { exported = await new StreamReader(request.Body, Encoding.Latin1).ReadToEndAsync(); });
        await collector.StartAsync(Stop);

        await using var cloud = new Cloud();
        var token = cloud.Command("token", "add", "sender", "--role", "inspector", "--json").Text("token");
        cloud.Data.Portfolio.Books.TryAdd([new("pool", 2, DateTime.UtcNow, "", "of-a-later-release", "{}", null, "")], []);
        using var server = new RunningProgram("hallmonitor", new Dictionary<string, string>
        {
            ["OTEL_EXPORTER_OTLP_ENDPOINT"] = collector.Urls.Single(),
            ["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf",
            ["OTEL_METRIC_EXPORT_INTERVAL"] = "300",
            ["HALLMONITOR_BROKER_PASSWORD"] = "broker-secret",
        }, "serve", "--data", cloud.Scratch.Data, "--urls", "http://127.0.0.1:0", "--mqtt", "127.0.0.1:0", "--log-format", "json", "--broker", $"mqtt://cloud@127.0.0.1:{TestServers.FreePort()}");
        using var http = new HttpClient { BaseAddress = new(await server.Address()), DefaultRequestHeaders = { Authorization = new("Bearer", token) } };
        await http.PostAsync("/api/v1/halls/rink/readings", new StringContent("""[{"n": "air-t", "v": 1}]"""), Stop);
        await http.GetAsync("/calendar/calendar-secret.ics", Stop);

        string[] names = ["readings", "commit.duration", "assessment.duration", "assessment.age", "job.duration", "halls", "letters.stuck"];
        await Wait.Until(() => names.All(name => exported.Contains($"hallmonitor.{name}", StringComparison.Ordinal)) && exported.Contains("/api/v1/halls/{id}/readings", StringComparison.Ordinal)
            && server.Error.Contains("cannot be assessed", StringComparison.Ordinal));
        var lines = (await server.Terminate()).Error.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!).ToList();
        Assert.Contains(lines, line => ((string?)line["level"], (string?)line["job"], (string?)line["hall"]) == ("warning", "assess-changed", "pool"));
        Assert.Contains(lines, line => ((string)line["message"]!).StartsWith("The broker at", StringComparison.Ordinal));
        Assert.All(new[] { token, "-secret" }, secret => Assert.DoesNotContain(secret, exported + server.Error));
    }

    [Theory]
    [InlineData("--roles", "web,wroker", "web, ingest and worker")]
    [InlineData("--roles", "", "web, ingest and worker")]
    [InlineData("--proxy", "proxy.example.org", "10.0.0.5")]
    [InlineData("--keep-bursts-days", "0", "from 1")]
    [InlineData("--log-format", "xml", "text|json")]
    public void A_bad_option_is_named(string option, string value, string remedy)
    {
        using var scratch = new Scratch();
        Run.Of("serve", "--data", scratch.Data, "--urls", "http://127.0.0.1:0", option, value).IsRefused(option, remedy);
    }

    [Fact]
    public void Plain_http_leaves_loopback_only_for_a_proxy_that_is_named() =>
        Assert.Equal([IPNetwork.Parse("192.0.2.5/32"), IPNetwork.Parse("2001:db8::/64")], ServerSettings.Parse("http://0.0.0.0:5080", null, null, null, "192.0.2.5, 2001:db8::/64").Proxies);

    [Theory]
    [InlineData("postgres: {host: 127.0.0.1, database: a, user: b}", "influx is missing")]
    [InlineData("postgres: {host: 127.0.0.1, database: a, user: b, pasword: my-secret}\ninflux: {url: 'http://127.0.0.1:1', database: a}", "Did you mean 'password'")]
    [InlineData("postgres: {host: 127.0.0.1, database: a, user: b}\ninflux: {url: 'http://a:my-secret@127.0.0.1:1', database: a}", "line 2")]
    [InlineData("postgres: {host: 127.0.0.1, database: a, user: b}\ninflux: {url: 'http://127.0.0.1:1', database: 'a\" b'}", "letters, digits")]
    [InlineData("postgres: {host: 127.0.0.1, database: a, user: b, password_file: none.txt}", "none.txt")]
    public void A_bad_file_of_servers_is_named_without_its_secrets(string yaml, string naming)
    {
        using var scratch = new Scratch();
        scratch.Write(ServersFile.Name, yaml);
        var run = Run.Of("verify", "--data", scratch.Folder);
        run.IsRefused(naming);
        Assert.DoesNotContain("my-secret", run.Error);
    }

    [Theory]
    [InlineData("db.example.org", "", "VerifyFull")]
    [InlineData("db.example.org", ", tls: no", "Disable")]
    [InlineData("localhost", "", "Disable")]
    [InlineData("'::1'", "", "Disable")]
    public void PostgreSQL_on_another_machine_is_reached_by_verified_TLS_unless_that_is_turned_off(string host, string more, string mode)
    {
        using var scratch = new Scratch();
        scratch.Write(ServersFile.Name, $"postgres: {{host: {host}, database: a, user: b{more}}}\ninflux: {{url: 'http://127.0.0.1:1', database: a}}");
        Assert.Contains($"SSL Mode={mode}", ServersFile.In(scratch.Folder)!.Postgres);
    }
}
