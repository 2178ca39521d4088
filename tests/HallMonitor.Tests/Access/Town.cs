using HallMonitor.Core.Access;
using HallMonitor.Server;
using HallMonitor.Tests.Gateways;

namespace HallMonitor.Tests.Access;

/// <summary>The server with the rink and the pool, and those who come to it.</summary>
internal sealed class Town(Cloud cloud, RunningServer server) : IAsyncDisposable
{
    private readonly List<Guest> _guests = [];

    public Cloud Cloud => cloud;

    public People People => cloud.Data.People;

    public IServiceProvider Services => server.Services;

    public string Address => server.Urls.Single();

    public static async Task<Town> StartAsync()
    {
        var cloud = new Cloud();
        return new(cloud, await RunningServer.StartAsync(cloud.Data, cloud.Inbox, ServerSettings.Parse("http://127.0.0.1:0", "127.0.0.1:0", null, null), [],
            new(LogFormat.Text, cloud.Log.Enqueue, cloud.Data.Clock)));
    }

    public Guest Stranger()
    {
        _guests.Add(new(Address));
        return _guests[^1];
    }

    public string Invite(string email, Role role = Role.Viewer, string? hall = null) => People.Invite(Person.AtTerminal, email, new(role, hall));

    /// <summary>Invited, come and logged in.</summary>
    public async Task<Guest> Member(string email, Role role = Role.Viewer, string? hall = null)
    {
        var guest = Stranger();
        Assert.Equal("/", (await guest.Welcome(Invite(email, role, hall))).Location);
        return guest;
    }

    public async ValueTask DisposeAsync()
    {
        _guests.ForEach(guest => guest.Dispose());
        await server.DisposeAsync();
        await cloud.DisposeAsync();
    }
}
