using HallMonitor.Protocol.Input;

namespace HallMonitor.Keeping;

/// <summary>Keeps a server and a move apart: readings that were stored in the old files after the copy would be lost. The system lets go when a process dies.</summary>
internal static class ServeLock
{
    public static IDisposable Shared(string folder) => Take(folder, FileShare.Read, $"{folder} is being moved to servers. Start again when that is done.");

    public static IDisposable Alone(string folder) => Take(folder, FileShare.None, $"A server is running on {folder}. Stop it first; gateways keep their readings meanwhile.");

    private static FileStream Take(string folder, FileShare share, string otherwise)
    {
        try
        {
            return new(Path.Combine(folder, "serve.lock"), FileMode.OpenOrCreate, FileAccess.Read, share);
        }
        catch (IOException e) when (!Core.Failures.IsFullDisk(e))
        {
            throw new InputException(otherwise);
        }
    }
}
