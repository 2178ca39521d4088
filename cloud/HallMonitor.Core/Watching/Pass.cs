using System.Collections.Concurrent;

namespace HallMonitor.Core.Watching;

/// <summary>One run of a job over its halls, which other processes may be making too.</summary>
/// <param name="onProgress">Called after each hall, so that a long pass is not taken for a dead one.</param>
internal sealed class Pass(IJobStore jobs, Action onProgress, CancellationToken cancellation)
{
    /// <summary>Each holds a connection or two to the database.</summary>
    private const int MostAtOnce = 4;

    private static readonly AsyncLocal<string?> Current = new();

    /// <summary>The hall that the caller's job is working on, for the log.</summary>
    public static string? Hall => Current.Value;

    public CancellationToken Cancellation => cancellation;

    /// <summary>Works on each hall on which nobody else is doing the same, in their order and on all cores.</summary>
    public void Share(IEnumerable<string> halls, string task, Action<string> work)
    {
        var waiting = new ConcurrentQueue<string>(halls);
        void WorkOn()
        {
            while (!cancellation.IsCancellationRequested && waiting.TryDequeue(out var hall))
            {
                using var turn = jobs.TryTakeTurn($"{task}/{hall}");
                if (turn is null)
                    continue;
                Current.Value = hall;
                work(hall);
                onProgress();
            }
        }

        // Threads of their own, since they block, and would starve the pool that takes in readings and serves pages.
        var workers = Math.Min(waiting.Count, Math.Min(Environment.ProcessorCount, MostAtOnce));
        Task.WhenAll(Enumerable.Range(0, workers).Select(_ => Task.Factory.StartNew(WorkOn, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))).GetAwaiter().GetResult();
    }
}
