namespace HallMonitor.Tests;

internal static class Wait
{
    /// <summary>For a condition that another process brings about. The limit only ends a test that would hang.</summary>
    public static async Task Until(Func<bool> condition, int minutes = 3, int everyMs = 10)
    {
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(minutes));
        using var poll = new PeriodicTimer(TimeSpan.FromMilliseconds(everyMs));
        while (!condition())
            await poll.WaitForNextTickAsync(limit.Token);
    }
}
