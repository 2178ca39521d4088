using System.Collections.Concurrent;
using System.Net;
using HallMonitor.Core.Access;
using HallMonitor.Core.Messages;
using HallMonitor.Ingest.Messages;
using HallMonitor.Server;
using HallMonitor.Storage;

namespace HallMonitor.Tests.Gateways;

/// <summary>A data folder with two halls and a gateway for each, and the server on it, in this process.</summary>
internal sealed class Cloud : IAsyncDisposable
{
    public const string Sensors = """
          - {id: air-t, kind: air-temperature, lorawan: {device: 00-11-22-33-44-55-66-77, field: climate.temperature}}
          - {id: air-rh, kind: relative-humidity, lorawan: {device: roof-node, field: humidity}}
          - {id: scale, kind: snow-load}
          - {id: shake, kind: acceleration}
        """;

    private RunningServer? _server;

    public Cloud()
    {
        Data = new(Scratch.Data, TimeProvider.System);
        Inbox = new(Data.Portfolio, Data.Keyring, Data.Messages, Log.Enqueue);
        SetSensors(Sensors, "rink");
        SetSensors(Sensors, "pool");
        Password = Command("gateway", "add", "gw-1", "--hall", "rink", "--json").Text("password");
        Command("gateway", "add", "gw-2", "--hall", "pool");
    }

    public Scratch Scratch { get; } = new();

    public DataFolder Data { get; }

    public Inbox Inbox { get; }

    public ConcurrentQueue<string> Log { get; } = [];

    /// <summary>Of gw-1, which sends for the rink.</summary>
    public string Password { get; }

    public IPEndPoint Broker => _server!.BrokerAddress!;

    public string Address => _server!.Urls.Single();

    public async Task<Cloud> StartAsync(TestCertificate? certificate = null)
    {
        var settings = ServerSettings.Parse($"{(certificate is null ? "http" : "https")}://127.0.0.1:0", "127.0.0.1:0", certificate?.File, certificate?.KeyFile);
        _server = await RunningServer.StartAsync(Data, Inbox, settings, [], new(LogFormat.Text, Log.Enqueue, Data.Clock));
        return this;
    }

    public void SetSensors(string sensors, string hall = "rink") => Data.Portfolio.Add(Person.AtTerminal, hall, $$"""
        id: {{hall}}
        time_zone: UTC
        site: {ground_snow_kn_m2: 1}
        members: [{id: T1, shape: other, width_mm: 200, admissible_snow_kn_m2: 1}]
        sensors:
        {{sensors}}
        """);

    public Run Command(params string[] args) => Run.Of([.. args, "--data", Scratch.Data]);

    /// <summary>The rows of the export, without its header.</summary>
    public string[] Rows(string hall = "rink") => Command("export", "--hall", hall).Succeeded().Output.Split('\n')[1..^1];

    public IEnumerable<(AsideCause, long)> Asides() => Data.Messages.AsideGroups().Select(group => (group.Cause, group.Messages)).Order();

    public void RefuseWrites(bool refuse) => Data.Readings.Database.Execute(Data.Servers is null
        ? refuse ? "create trigger refuse before insert on contacts begin select raise(abort, 'disk trouble'); end" : "drop trigger refuse"
        : refuse ? "alter table contacts add constraint refuse check (false) not valid" : "alter table contacts drop constraint refuse");

    public async ValueTask DisposeAsync()
    {
        if (_server is not null)
            await _server.DisposeAsync();
        Data.Dispose();
        Scratch.Dispose();
    }
}
