using HallMonitor.Core;
using HallMonitor.Core.Access;
using HallMonitor.Core.Alarms;
using HallMonitor.Core.Assessment;
using HallMonitor.Core.Book;
using HallMonitor.Core.Outbox;
using HallMonitor.Core.Watching;
using HallMonitor.Edge.Spool;
using HallMonitor.Storage;
using HallMonitor.Tests.Gateways;
using HallMonitor.Tests.Watching;

namespace HallMonitor.Tests.Operation;

/// <summary>Two ingest processes, two workers and a web process on real servers, with real gateways that send numbered readings all the while.</summary>
[Collection(typeof(Alone))]
public sealed class ClusterTests : IAsyncDisposable
{
    private const int Halls = 8, Counters = 10;

    private readonly OwnServers _servers = new();
    private readonly Scratch _scratch = new();
    private readonly List<RunningProgram> _processes = [];
    private readonly Dictionary<string, (Scratch Folder, RunningGateway Gateway)> _gateways = [];
    private readonly HttpClient _http = new();

    private DataFolder Data => field ??= new(_scratch.Data, TimeProvider.System);

    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    private static IEnumerable<string> HallIds => Enumerable.Range(0, Halls).Select(i => $"hall-{i}");

    public async ValueTask DisposeAsync()
    {
        foreach (var (folder, gateway) in _gateways.Values)
        {
            await gateway.DisposeAsync();
            folder.Dispose();
        }

        _processes.ForEach(process => process.Dispose());
        Array.ForEach<IDisposable>([_http, _servers, _scratch], part => part.Dispose());
    }

    [Fact]
    public async Task Kills_and_outages_lose_and_double_no_reading_leave_no_hall_unassessed_and_raise_no_alarm_twice()
    {
        _servers.Ports.Attach(_scratch.Data);
        await using var webhook = await Receiver.StartAsync();
        Data.PostOffice.AddWebhook(Person.AtTerminal, webhook.Url);
        AddHalls();
        _http.DefaultRequestHeaders.Authorization = new("Bearer", Data.Keyring.AddToken("reader", Role.Viewer, null));
        string[] ingest = ["--roles", "ingest", "--broker", $"mqtt://127.0.0.1:{_servers.Ports.Mosquitto}"];
        var started = await Task.WhenAll(StartAsync(ingest), StartAsync(ingest), StartAsync("--roles", "worker"), StartAsync("--roles", "worker"), StartAsync("--roles", "web"));
        var (doomedIngest, lastIngest, doomedWorker, lastWorker, web) = (started[0], started[1], started[2], started[3], started[4]);
        Assert.Equal(404, (int)(await _http.GetAsync($"{lastWorker.Address}/login", Stop)).StatusCode);
        foreach (var hall in HallIds)
            Start($"count-{hall}", Counting(int.MaxValue), new());
        await AllHallsGetOnAsync();

        // Snow falls on other halls with each fault, so that alarms are being raised as it strikes.
        Snow(0, 1);
        await Until(() => Raised("hall-0") > 0);
        Snow(2, 3, 4);
        doomedIngest.Process.Kill();
        doomedWorker.Process.Kill();
        await AllHallsGetOnAsync();
        foreach (var (index, server) in OwnServers.Names.Index())
        {
            Snow(5 + index);
            _servers.Kill(server);
            await HealthAsync(lastIngest.Address, 503, server switch { "postgres" => "book's database", "influxdb" => "InfluxDB", _ => "broker" });
            if (server == "postgres")
                Assert.Contains("look after it yourself", await (await _http.GetAsync(web.Address, Stop)).Content.ReadAsStringAsync(Stop));
            _servers.Start(server);
            await HealthAsync(lastIngest.Address, 200, "ok");
            await AllHallsGetOnAsync();
        }

        var sent = await EachNumberIsStoredOnceAsync();
        foreach (var hall in HallIds)
            Data.Portfolio.Write(Person.AtTerminal, hall, new Note("After the faults."));
        await Until(() => new Overview(Data.Portfolio, Data.Summaries, Data.Cache).For(Person.Program).TrueForAll(row => row is { Doubt: null, Now.Status: Status.Act }));
        Assert.All(HallIds, hall => Assert.Equal(1, Raised(hall)));
        Assert.Equal(HallIds.Select(hall => $"{hall}/Snow"), Enum.GetValues<LetterState>().SelectMany(Data.PostOffice.Store.Letters).Where(letter => letter.Subject == "alarm.raised").Select(letter => letter.Thread).Order());
        Assert.Equal(0, Run.Of("verify", "--data", _scratch.Data).ExitCode);
        await Task.WhenAll(HealthAsync(lastWorker.Address, 200, "ok"), HealthAsync(web.Address, 200, "ok"));
        var page = await _http.GetStringAsync(web.Address, Stop);
        Assert.All(HallIds, hall => Assert.Contains(hall, page));
        Assert.All(_processes, process => Assert.DoesNotContain("-secret", process.Error));
        TestContext.Current.TestOutputHelper!.WriteLine($"{sent:N0} readings, each stored once.");
    }

    /// <summary>The test's own connections break with the servers too.</summary>
    private static Task Until(Func<bool> condition) => Wait.Until(() =>
    {
        try
        {
            return condition();
        }
        catch (Exception e) when (Failures.IsOfStore(e))
        {
            return false;
        }
    }, everyMs: 200);

    private static string Counting(int rounds) => $"every_s: 0.2, rounds: {rounds}, channels: [{string.Join(", ", Enumerable.Range(0, Counters).Select(i => $"{{sensor: s{i}, per_round: 1}}"))}]";

    private void AddHalls()
    {
        foreach (var id in HallIds)
        {
            var (hall, _) = Data.Portfolio.Add(Person.AtTerminal, id, $$"""
                {id: {{id}}, site: {ground_snow_kn_m2: 1}, members: [{id: T1, shape: other, width_mm: 200, admissible_snow_kn_m2: 1}],
                 sensors: [{id: scale, kind: snow-load}, {{string.Join(", ", Enumerable.Range(0, Counters).Select(i => $"{{id: s{i}, kind: deflection}}"))}}]}
                """);
            Data.Keyring.AddGateway($"count-{id}", hall);
            Data.Keyring.AddGateway($"snow-{id}", hall);
        }
    }

    private async Task<(RunningProgram Process, string Address)> StartAsync(params string[] args)
    {
        var process = new RunningProgram(["serve", "--data", _scratch.Data, "--urls", "http://127.0.0.1:0", .. args]);
        _processes.Add(process);
        var address = await process.Address();
        await HealthAsync(address, 200, "ok");
        return (process, address);
    }

    private Task HealthAsync(string address, int status, string naming) => Wait.Until(() =>
    {
        using var answer = _http.Send(new(HttpMethod.Get, $"{address}/healthz"));
        return (int)answer.StatusCode == status && new StreamReader(answer.Content.ReadAsStream()).ReadToEnd().Contains(naming, StringComparison.Ordinal);
    }, everyMs: 200);

    private void Snow(params int[] halls) => Array.ForEach(halls, hall => Start($"snow-hall-{hall}", "every_s: 1, rounds: 3, channels: [{sensor: scale, value: 0.9}]", new()));

    private void Start(string id, string source, Scratch folder) =>
        _gateways[id] = (folder, new(folder, $"kind: mqtt, host: 127.0.0.1, port: {_servers.Ports.Mosquitto}, password: any, timeout_s: 2", $"[{{driver: simulated, {source}}}]", id: id));

    private async Task AllHallsGetOnAsync()
    {
        var now = DateTime.UtcNow;
        await Until(() => Data.Readings.Marks() is var marks && HallIds.All(hall => marks.GetValueOrDefault(hall)?.Sensors.GetValueOrDefault("s0").Newest > now));
    }

    private int Raised(string hall) => Data.Portfolio.Book(hall).All<AlarmRaised>().Count(entry => entry.Record.Kind == FindingKind.Snow);

    private async Task<int> EachNumberIsStoredOnceAsync()
    {
        var taken = new Dictionary<string, int>();
        foreach (var hall in HallIds)
        {
            // What a gateway has read is known only to its spool. Started again with no further rounds, it sends the rest.
            var (folder, gateway) = _gateways[$"count-{hall}"];
            await gateway.DisposeAsync();
            using (var spool = new SpoolFile(Path.Combine(folder.Folder, "spool")))
                taken[hall] = (int)spool.Number("select cast(bookmark as integer) from bookmarks")!.Value;
            Start($"count-{hall}", Counting(taken[hall]), folder);
        }

        foreach (var (hall, rounds) in taken)
        {
            await Until(() => Data.Portfolio.Readings.Read(hall, "s0") is [.., var last] && last.Value == rounds - 1);
            Assert.All(Enumerable.Range(0, Counters), i => Assert.Equal(Enumerable.Range(0, rounds).Select(number => (double)number), Data.Portfolio.Readings.Read(hall, $"s{i}").Select(reading => reading.Value)));
        }

        Assert.Empty(Data.Messages.AsideGroups());
        return Counters * taken.Values.Sum();
    }
}
