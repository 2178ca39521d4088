using System.CommandLine;
using HallMonitor.Demo;
using HallMonitor.Ingest.Messages;
using HallMonitor.Server;
using HallMonitor.Storage;

namespace HallMonitor.Commands;

internal static class ServeCommands
{
    public static Command Serve(Terminal terminal)
    {
        var (common, options) = (new CommonOptions(terminal), new ServeOptions());
        var command = new Command("serve", "Run the pages, the HTTP API, the MQTT broker and the jobs. With HALLMONITOR_IOT_HUB set, read that Azure IoT Hub too.") { common.Data };
        options.All.ToList().ForEach(command.Add);
        command.SetAction(async (parsed, cancellation) =>
        {
            var (settings, data) = (options.Settings(parsed), common.Folder(parsed));
            var log = new ServerLog(settings.LogFormat, terminal.Log, terminal.Clock);
            var inbox = new Inbox(data.Portfolio, data.Keyring, data.Messages, log.Write);
            await using var server = await StartAsync(terminal, data, inbox, settings, settings.Roles.HasFlag(ServerRoles.Ingest) ? options.Feeds(parsed, data, inbox, log.Write) : [], log);
            if (settings.Roles.HasFlag(ServerRoles.Web) && data.People.InviteFirstOwner() is { } link)
                terminal.Out.WriteLine($"Nobody owns this installation yet. Open this link once, to set the owner's password: {link}");
            terminal.Out.Flush();
            await server.RunAsync(cancellation, NativeHeap.KeepTrimAsync);
        });
        return command;
    }

    public static Command Demo(Terminal terminal)
    {
        var (common, urls, mqtt) = (new CommonOptions(terminal), ServeOptions.Urls(), ServeOptions.Mqtt("any free port on loopback"));
        common.Data.Description = "A folder in which to keep the example halls. By default a temporary one.";
        var command = new Command("demo", "Serve three simulated halls, each with a live gateway.") { common.Data, urls, mqtt };
        command.SetAction(async (parsed, cancellation) =>
        {
            var settings = ServerSettings.Parse(parsed.GetRequiredValue(urls), parsed.GetValue(mqtt) ?? "127.0.0.1:0", null, null);
            var temporary = Directory.CreateTempSubdirectory("hallmonitor-demo-");
            try
            {
                using var data = terminal.Open(parsed.GetValue(common.Data) ?? temporary.FullName);
                var halls = DemoHalls.Build(data.Portfolio, temporary.FullName, terminal.Log);
                await using var server = await StartAsync(terminal, data, terminal.Inbox(data), settings, [], new(LogFormat.Text, terminal.Log, terminal.Clock));
                terminal.Out.WriteLine(await DemoPeople.AddAsync(server.Services, halls));
                terminal.Out.Flush();
                await server.RunAsync(cancellation, stop => DemoWeather.RunAsync(data, terminal.Log, stop),
                    stop => Task.WhenAll(halls.Select(hall => DemoGateway.RunAsync(data, hall, server.BrokerAddress!, temporary.FullName, stop))));
            }
            finally
            {
                temporary.Delete(recursive: true);
            }
        });
        return command;
    }

    private static async Task<RunningServer> StartAsync(Terminal terminal, DataFolder data, Inbox inbox, ServerSettings settings, IReadOnlyList<Feed> feeds, ServerLog log)
    {
        var server = await RunningServer.StartAsync(data, inbox, settings, feeds, log);
        var what = settings.Roles.HasFlag(ServerRoles.Web) ? "HallMonitor is" : "HallMonitor's health check is";
        terminal.Out.WriteLine($"{what} at {string.Join(" and ", server.Urls)} (stop it with Ctrl+C)");
        if (server.BrokerAddress is { } broker)
            terminal.Out.WriteLine($"Gateways connect to {(settings.Certificate is null ? "mqtt" : "mqtts")}://{broker}");
        terminal.Out.Flush();
        return server;
    }
}
