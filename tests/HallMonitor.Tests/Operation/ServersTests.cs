using HallMonitor.Core.Access;
using HallMonitor.Core.Assessment;
using HallMonitor.Core.Book;
using HallMonitor.Core.Readings;
using HallMonitor.Ingest.Mqtt;
using HallMonitor.Jobs;
using HallMonitor.Storage;
using HallMonitor.Tests.Gateways;
using HallMonitor.Tests.Watching;
using Microsoft.EntityFrameworkCore;
using MQTTnet;
using MQTTnet.Protocol;

namespace HallMonitor.Tests.Operation;

/// <summary>What only an installation on servers has.</summary>
public sealed class ServersTests : IOnServers
{
    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    [Fact]
    public void The_script_for_PostgreSQL_has_the_columns_of_the_model()
    {
        const string Columns = "select concat_ws(' ', table_name, column_name, data_type, is_nullable, is_identity) from information_schema.columns where table_schema = $1";
        using var hall = new StoredHall();
        using var book = hall.Data.Database.Open();
        var connection = book.Database.GetDbConnection();
        using var undone = connection.BeginTransaction();
        connection.Execute($"create schema model; set local search_path = model; {book.Database.GenerateCreateScript()}");

        var model = connection.Query(row => row.GetString(0), Columns, "model").ToList();
        Assert.Contains("entries hash text NO NO", model);
        Assert.Empty(model.Except(connection.Query(row => row.GetString(0), Columns, "public")));
    }

    [Fact]
    public void Text_that_PostgreSQL_cannot_hold_or_index_does_no_harm()
    {
        using var hall = new StoredHall();
        var header = Convert.ToHexString(System.Security.Cryptography.RandomNumberGenerator.GetBytes(5000));
        hall.Portfolio.RememberColumns(hall.Book.Hall, header, ["t"]);
        Assert.Equal(["t"], hall.Portfolio.RememberedColumns<string>(hall.Book.Hall, header)!);
        Assert.Null(hall.Portfolio.Find("te\0st"));
        Assert.Null(hall.Portfolio.Find("😀"[..1]));
        Assert.Null(hall.Data.People.Store.AccountWithCalendar("\0"));
    }

    [Fact]
    public void A_database_of_a_newer_release_is_refused()
    {
        using var hall = new StoredHall();
        hall.Data.Database.Sql.Execute("insert into hallmonitor_versions values (99)");
        hall.Command("verify").IsRefused("newer HallMonitor");
    }

    [Fact]
    public async Task Readings_that_InfluxDB_has_lost_are_a_fault_and_no_hall_without_readings()
    {
        using var hall = new WatchedHall();
        await hall.Watch();
        TestServers.Shared.DropInflux(hall.Stored.Scratch.Database!);

        Assert.Contains("database not found", hall.Stored.Command("export", "--hall", StoredHall.Id).Error);
        await hall.Watch(1);
        Assert.Equal((Status.Unknown, false), (hall.Row.Status, hall.Row.IsWatched));
        await hall.Watch(0.1);
        Assert.Equal(["Not being watched – test"], hall.Subjects);
    }

    [Fact]
    public async Task A_hall_that_an_outage_left_out_is_assessed_as_soon_as_the_store_is_back_and_nobody_is_mailed()
    {
        using var hall = new WatchedHall();
        await hall.Watch();
        hall.Stored.Write(new Note("Gutters cleaned."));
        hall.Data.Database.Sql.Execute("alter table imports rename to away");
        await hall.Do(Chore.AssessChanged, Chore.AssessChanged);
        Assert.Equal(Status.Unknown, hall.Row.Status);

        hall.Data.Database.Sql.Execute("alter table away rename to imports");
        await hall.Do(Chore.AssessChanged, Chore.Deliver);
        Assert.Equal(Status.Ok, hall.Row.Status);
        Assert.Empty(hall.Subjects);
    }

    [Fact]
    public async Task A_hall_that_another_worker_has_in_hand_is_left_to_it()
    {
        using var hall = new WatchedHall();
        using var other = new DataFolder(hall.Stored.Scratch.Data, hall.Stored.Clock);
        using (other.Cache.TryTakeTurn($"assess/{StoredHall.Id}"))
            await hall.Watch();
        Assert.Empty(hall.Data.Summaries.All());

        await hall.Watch();
        Assert.Equal(Status.Ok, hall.Row.Status);
    }

    [Fact]
    public async Task Ingest_processes_share_a_broker_and_lose_nothing_of_a_client_without_a_spool_when_one_dies_or_all_stop()
    {
        await using var cloud = new Cloud();
        using var client = new MqttClientFactory().CreateMqttClient();
        await client.ConnectAsync(new MqttClientOptionsBuilder().WithTcpServer("127.0.0.1", TestServers.Shared.Mosquitto).Build(), Stop);
        var sent = 0;
        async Task<RunningProgram> StartAsync()
        {
            var process = new RunningProgram("serve", "--data", cloud.Scratch.Data, "--urls", "http://127.0.0.1:0", "--roles", "ingest", "--broker", $"mqtt://127.0.0.1:{TestServers.Shared.Mosquitto}");
            await Wait.Until(() => process.Error.Contains("Connected to", StringComparison.Ordinal));
            return process;
        }

        async Task SendTwentyAsync()
        {
            for (var end = sent + 20; sent < end; sent++)
                await client.PublishStringAsync("hallmonitor/v1/gw-1/readings", $$"""[{"n": "air-t", "t": {{1767225600 + sent}}, "v": 1}]""", MqttQualityOfServiceLevel.AtLeastOnce, cancellationToken: Stop);
        }

        Task Stored(int count) => Wait.Until(() => cloud.Data.Portfolio.Readings.Read("rink", "air-t").Length == count, everyMs: 100);

        // What the broker has kept for the one process from before the move.
        using (var before = new MqttClientFactory().CreateMqttClient())
        {
            var options = new MqttClientOptionsBuilder().WithTcpServer("127.0.0.1", TestServers.Shared.Mosquitto).WithProtocolVersion(MQTTnet.Formatter.MqttProtocolVersion.V311);
            await before.ConnectAsync(options.WithClientId("hallmonitor-cloud").WithCleanSession(false).Build(), Stop);
            await before.SubscribeAsync("hallmonitor/v1/+/readings", MqttQualityOfServiceLevel.AtLeastOnce, Stop);
        }

        await SendTwentyAsync();
        using RunningProgram first = await StartAsync(), second = await StartAsync(), third = await StartAsync();
        await Stored(20);

        second.Kill();
        await SendTwentyAsync();
        await Stored(40);

        Assert.All(await Task.WhenAll(first.Terminate(), third.Terminate()), ended => Assert.Equal(0, ended.ExitCode));
        await SendTwentyAsync();
        using var successor = await StartAsync();
        await Stored(60);
    }

    [Fact]
    public async Task A_broker_that_refuses_an_old_client_id_is_still_read_and_messages_without_times_do_not_collide()
    {
        await using var cloud = new Cloud();
        using var broker = new Mosquitto(cloud.Scratch, "allow_anonymous true\nclientid_prefixes hallmonitor-ingest");
        await broker.StartAsync();
        using var stop = new CancellationTokenSource();
        var feed = new OutsideBroker(new($"mqtt://127.0.0.1:{broker.Port}"), null, null, cloud.Inbox, cloud.Log.Enqueue, new(cloud.Data.Cache)).RunAsync(stop.Token);
        await Wait.Until(() => cloud.Log.Count >= 2);

        using var client = new MqttClientFactory().CreateMqttClient();
        await client.ConnectAsync(new MqttClientOptionsBuilder().WithTcpServer("127.0.0.1", broker.Port).WithClientId("hallmonitor-ingest-sender").Build(), Stop);
        await Task.WhenAll(Enumerable.Range(0, 15).Select(i =>
            client.PublishStringAsync("hallmonitor/v1/gw-1/readings", $$"""[{"n": "air-t", "v": {{i}}}]""", MqttQualityOfServiceLevel.AtLeastOnce, cancellationToken: Stop)));
        await Wait.Until(() => cloud.Rows().Length + cloud.Asides().Sum(group => group.Item2) == 15, everyMs: 100);

        Assert.Empty(cloud.Asides());
        Assert.Matches("^Connected to [^|]*\\|warning: [^|]*hallmonitor-cloud cannot be fetched[^|]*$", string.Join('|', cloud.Log));
        await stop.CancelAsync();
        await feed;
    }

    [Fact]
    public async Task A_move_waits_for_the_server_to_stop_and_overwrites_no_other_installation()
    {
        using var taken = new StoredHall();
        using var files = new Scratch(isOnServers: false);
        Run Command(params string[] args) => Run.Of([.. args, "--data", files.Data]);
        Command("hall", "add", Places.Example("hall.yaml")).Succeeded();
        Command("move").IsRefused(ServersFile.Name);

        using var server = new RunningProgram("serve", "--data", files.Data, "--urls", "http://127.0.0.1:0", "--mqtt", "127.0.0.1:0");
        await server.Address();
        File.Copy(Path.Combine(taken.Scratch.Data, ServersFile.Name), Path.Combine(files.Data, ServersFile.Name));
        Command("move").IsRefused("Stop it first");
        server.Kill();
        Command("move").IsRefused("another installation");

        File.Delete(Path.Combine(files.Data, ServersFile.Name));
        Assert.Contains("rink: intact", Command("verify").Output);
        Assert.Equal([StoredHall.Id], taken.Portfolio.Books.Halls());
    }

    [Fact]
    public void A_move_that_loses_a_reading_says_so_and_keeps_the_files_and_people_arrive_with_their_roles()
    {
        using Scratch files = new(isOnServers: false), servers = new();
        using var from = new DataFolder(files.Data, TimeProvider.System);
        using var to = new DataFolder(servers.Data, TimeProvider.System);
        var (hall, _) = from.Portfolio.Add(Person.AtTerminal, "hall.yaml", File.ReadAllText(Places.Example("hall.yaml")));
        from.Portfolio.Import(hall, ["a.csv"], [new("air-t", new Reading(DateTime.UnixEpoch.AddYears(50), 1))]);
        WatchedHall.AddAccount(from, "a@example.org", new(Role.Engineer, "rink"));
        from.Dispose();
        File.Copy(Path.Combine(servers.Data, ServersFile.Name), Path.Combine(files.Data, ServersFile.Name));
        to.Database.Sql.Execute("create rule lose as on insert to imports do instead nothing");

        var failed = Run.Of("move", "--data", files.Data);
        Assert.Equal((1, true), (failed.ExitCode, failed.Error.Contains("not hold the same readings: 0 against 1", StringComparison.Ordinal)));
        Assert.True(DataFolder.HoldsFiles(files.Data));
        Run.Of("verify", "--data", servers.Data).IsRefused("only a part");

        to.Database.Sql.Execute("drop rule lose on imports");
        Assert.Contains("The servers hold the same", Run.Of("move", "--data", files.Data).Succeeded().Output);
        Assert.Equal([new(Role.Engineer, "rink")], to.People.Store.Accounts().Single().Grants);
    }
}
