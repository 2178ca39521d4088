using System.Net;
using System.Net.Sockets;
using HallMonitor.Ingest.Messages;
using HallMonitor.Ingest.Mqtt;
using HallMonitor.Jobs;
using HallMonitor.Keeping;
using HallMonitor.Protocol.Input;
using HallMonitor.Storage;

namespace HallMonitor.Server;

/// <summary>One process of an installation, listening.</summary>
internal sealed class RunningServer(WebApplication web, Broker? broker, IReadOnlyList<Feed> feeds, Inbox inbox, ServerRoles roles, IDisposable? serveLock) : IAsyncDisposable
{
    private static readonly IPEndPoint UsualBroker = new(IPAddress.Loopback, 1883), UsualSecureBroker = new(IPAddress.Loopback, 8883);

    public ICollection<string> Urls => web.Urls;

    public IServiceProvider Services => web.Services;

    public IPEndPoint? BrokerAddress => broker?.Address;

    /// <summary>The broker comes first, so that it is there once /healthz answers.</summary>
    public static async Task<RunningServer> StartAsync(DataFolder data, Inbox inbox, ServerSettings settings, IReadOnlyList<Feed> feeds, ServerLog log)
    {
        // Creates or upgrades both, so that from here on a missing one is a fault.
        data.Database.Sql.Open().Dispose();
        data.Readings.Database.Open().Dispose();
        var broker = default(Broker);
        var health = new HealthChecks(data, settings.Roles, () => feeds.Select(feed => feed.Fault).Prepend(broker?.Fault).Prepend(inbox.Fault).OfType<string>());
        var web = WebServer.Build(data, inbox, settings, health, log);

        // Processes that share an outside broker want one of their own only if they say so.
        if (settings.Roles.HasFlag(ServerRoles.Ingest) && (settings.Mqtt is not null || data.Servers is null || feeds is []))
            broker = await StartBrokerAsync(data, inbox, settings, log.Write);
        var server = new RunningServer(web, broker, feeds, inbox, settings.Roles, data.Servers is null ? ServeLock.Shared(data.FullPath) : null);
        try
        {
            await web.StartAsync();
        }
        catch (Exception e) when (e is IOException or SocketException)
        {
            await server.DisposeAsync();
            throw new InputException($"Cannot listen on {string.Join(" and ", settings.Urls)}: the port is taken or not allowed. Give another with --urls.");
        }

        if (settings.PublicUrl is not null || settings.Roles.HasFlag(ServerRoles.Web))
            data.People.Address = settings.PublicUrl?.AbsoluteUri ?? web.Urls.First();
        return server;
    }

    /// <summary>Runs the jobs, the feeds and any other work until the server is told to stop. If one of them fails, all stop, so that the process is started anew.</summary>
    public async Task RunAsync(CancellationToken cancellation, params Func<CancellationToken, Task>[] alongside)
    {
        async Task WatchAsync(Func<CancellationToken, Task> run)
        {
            try
            {
                await run(web.Lifetime.ApplicationStopping);
            }
            catch
            {
                web.Lifetime.StopApplication();
                throw;
            }
        }

        List<Func<CancellationToken, Task>> parts = [.. feeds.Select(feed => (Func<CancellationToken, Task>)feed.RunAsync), .. alongside];
        if (roles.HasFlag(ServerRoles.Worker))
            parts.Add(stop => Services.GetRequiredService<JobServer>().RunAsync(stop));
        var work = parts.ConvertAll(WatchAsync);
        await web.WaitForShutdownAsync(cancellation);
        await Task.WhenAll(work);
    }

    public async ValueTask DisposeAsync()
    {
        if (broker is not null)
            await broker.DisposeAsync();
        await inbox.FinishAsync();
        await web.DisposeAsync();
        serveLock?.Dispose();
    }

    private static async Task<Broker?> StartBrokerAsync(DataFolder data, Inbox inbox, ServerSettings settings, Action<string> log)
    {
        var address = settings.Mqtt ?? (settings.Certificate is null ? UsualBroker : UsualSecureBroker);
        var broker = new Broker(data.Keyring, inbox, address, settings.Certificate);
        try
        {
            await broker.StartAsync();
            return broker;
        }
        catch (SocketException)
        {
            await broker.DisposeAsync();
            var problem = $"The broker cannot listen on {address}: the port is taken or not allowed. Give another with --mqtt.";

            // Someone who did not ask for a broker still gets the pages.
            log(settings.Mqtt is null ? $"warning: {problem}" : throw new InputException(problem));
            return null;
        }
    }
}
