using System.Runtime.InteropServices;

namespace HallMonitor.Server;

/// <summary>What the compiler and SQLite have freed, glibc keeps in an arena for each thread, and gives back only when asked.</summary>
internal static class NativeHeap
{
    private static readonly TimeSpan BetweenTrims = TimeSpan.FromSeconds(2);

    /// <summary>Until it is cancelled. With another C library there is nothing to do.</summary>
    public static async Task KeepTrimAsync(CancellationToken cancellation)
    {
        if (!OperatingSystem.IsLinux() || !NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "malloc_trim", out var address))
            return;
        var trim = Marshal.GetDelegateForFunctionPointer<MallocTrim>(address);
        using var timer = new PeriodicTimer(BetweenTrims);
        await using var stop = cancellation.Register(timer.Dispose);
        while (await timer.WaitForNextTickAsync(CancellationToken.None))
            trim(0);
    }

    private delegate int MallocTrim(nuint keepBytes);
}
