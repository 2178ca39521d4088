using HallMonitor.Core;
using HallMonitor.Jobs;
using HallMonitor.Protocol.Input;
using HallMonitor.Storage;

namespace HallMonitor.Server;

/// <summary>What is wrong with this process and the servers that it needs, and with the installation's jobs.</summary>
/// <param name="intake">What keeps readings from coming in.</param>
internal sealed class HealthChecks(DataFolder data, ServerRoles roles, Func<IEnumerable<string>> intake)
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(5);

    private readonly DateTime _started = data.Portfolio.Now;
    private readonly Dictionary<string, Task<string?>> _running = [];

    public void Map(WebApplication app)
    {
        static IResult Answer(IEnumerable<string?> faults) => faults.OfType<string>().Distinct().ToList() is [_, ..] all
            ? TypedResults.Text(string.Join('\n', all), statusCode: StatusCodes.Status503ServiceUnavailable)
            : TypedResults.Text("ok");

        app.MapGet("/healthz", async () => Answer(await FaultsAsync())).AllowAnonymous().WithSummary("200 with 'ok', or 503 with what is wrong with this process or what it needs");

        // Apart, so that a balancer does not take the pages away when the workers are down.
        app.MapGet("/healthz/jobs", async () => Answer([await JobsAsync()])).AllowAnonymous().WithSummary("200 with 'ok', or 503 with the jobs that no process runs");
    }

    public async Task<IEnumerable<string?>> FaultsAsync() =>
    [
        .. intake(),
        .. await Task.WhenAll(
            ProbeAsync("The book's database", () => data.Database.Sql.Execute("select count(*) from heads")),
            ProbeAsync("The store of readings", data.Readings.Probe),
            roles.HasFlag(ServerRoles.Worker) ? JobsAsync() : Task.FromResult<string?>(null)),
    ];

    private Task<string?> JobsAsync() => CheckAsync("The record of the jobs", () =>
    {
        var (pulses, now) = (data.Cache.Pulses(), data.Portfolio.Now);
        var dead = Enum.GetValues<Chore>().Where(chore => now - new[] { pulses.GetValueOrDefault(chore.Kebab()), _started }.Max() > chore.LongestSilence()).ToList();
        return dead is [] ? null : $"These jobs have stopped or keep failing: {string.Join(", ", dead.Select(chore => chore.Kebab()))}. Look at the workers' logs, and start a worker if none runs.";
    });

    private Task<string?> ProbeAsync(string what, Action probe) => CheckAsync(what, () =>
    {
        probe();
        return null;
    });

    /// <summary>One at a time, so that questions do not pile up before a server that hangs.</summary>
    private async Task<string?> CheckAsync(string what, Func<string?> check)
    {
        Task<string?> running;
        lock (_running)
            running = _running.GetValueOrDefault(what) is { IsCompleted: false } earlier ? earlier : _running[what] = Task.Run(check);
        try
        {
            return await running.WaitAsync(LongestWait);
        }
        catch (Exception e)
        {
            return $"{what} does not answer{(running.IsCompleted ? $": {Names.Printable(Failures.Explain(e).En).TrimEnd('.')}" : "")}.";
        }
    }
}
