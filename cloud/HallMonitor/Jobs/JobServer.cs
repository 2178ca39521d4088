using HallMonitor.Core.Access;
using HallMonitor.Protocol.Input;
using HallMonitor.Web.Access;
using Hangfire;
using Hangfire.Common;
using Hangfire.Dashboard;
using Hangfire.States;
using Hangfire.Storage;

namespace HallMonitor.Jobs;

/// <summary>Hangfire, which sets off the chores. All is handed to it and none of its globals are set, so one process can hold several.</summary>
internal sealed class JobServer(Chores chores, JobStorage storage) : JobActivator, IDisposable
{
    private const string DashboardPath = "/jobs";

    public override object ActivateJob(Type jobType) => chores;

    public void MapDashboard(WebApplication app)
    {
        // The guard has decided who comes here, so Hangfire's own filter, which admits any local request, is taken out.
        var options = new DashboardOptions { Authorization = [], DashboardTitle = "HallMonitor", DisplayStorageConnectionString = false, DarkModeEnabled = false };
        var dashboard = new AspNetCoreDashboardMiddleware(http => TypedResults.NotFound().ExecuteAsync(http), storage, options, DashboardRoutes.Routes);
        app.MapMethods($"{DashboardPath}/{{**page}}", [HttpMethods.Get, HttpMethods.Post], async (HttpContext http) =>
        {
            var (request, path) = (http.Request, http.Request.Path);
            (request.PathBase, request.Path) = (DashboardPath, new(path.Value![DashboardPath.Length..]));
            await dashboard.Invoke(http);
            (request.PathBase, request.Path) = (PathString.Empty, path);
        }).Needs(Role.Owner, inAllHalls: true).ExcludeFromDescription();
    }

    /// <summary>Until it is cancelled.</summary>
    public async Task RunAsync(CancellationToken cancellation)
    {
        // No retries: the next run is one.
        var filters = new JobFilterCollection { new AutomaticRetryAttribute { Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete }, new StatisticsHistoryAttribute(), new ShortLived() };
        var (all, recurring) = (Enum.GetValues<Chore>(), new RecurringJobManager(storage, filters));
        foreach (var chore in all)
        {
            recurring.AddOrUpdate<Chores>(chore.Kebab(), work => work.RunAsync(chore, CancellationToken.None), Schedule(chore));
            recurring.Trigger(chore.Kebab());
        }

        using var server = new BackgroundJobServer(new()
        {
            Activator = this,
            FilterProvider = filters,
            // One to spare, which turns away the runs of chores that are still at work.
            WorkerCount = all.Sum(ChoreTraits.MostAtOnce) + 1,
            SchedulePollingInterval = TimeSpan.FromSeconds(1),
            ShutdownTimeout = TimeSpan.FromSeconds(5),
        }, storage);
        await Task.Delay(Timeout.Infinite, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ForceYielding);
    }

    public void Dispose() => (storage as IDisposable)?.Dispose();

    private static string Schedule(Chore chore) => chore.Interval() is { TotalSeconds: < 60 } often ? $"*/{often.Seconds} * * * * *" : $"*/{chore.Interval().Minutes} * * * *";

    private sealed class ShortLived : JobFilterAttribute, IApplyStateFilter
    {
        public void OnStateApplied(ApplyStateContext context, IWriteOnlyTransaction transaction) => context.JobExpirationTimeout = JobStorages.KeptFor;

        public void OnStateUnapplied(ApplyStateContext context, IWriteOnlyTransaction transaction)
        {
        }
    }
}
