using HallMonitor.Protocol.Input;
using HallMonitor.Storage;

namespace HallMonitor.Keeping;

/// <summary>All of a data folder in one file.</summary>
internal static class Backup
{
    /// <summary>Each database is copied as of one moment, while others go on writing to it.</summary>
    /// <param name="scratch">A path at which a file may be made. It lies beside the backup, since the system's temporary folder may be small.</param>
    public static void Write(DataFolder data, Stream target, string scratch, Action<string> progress)
    {
        if (data.Servers is null ? !data.Files.Any(file => file.Exists) : Transfer.CountBook(data).TrueForAll(holding => holding.Count == 0))
            throw new InputException("This data folder holds nothing to back up. Check --data.");
        if (data.Servers is not null)
        {
            // By way of files, so that any backup can be restored anywhere.
            InFiles(data, $"{scratch}.d", files =>
            {
                Transfer.CopyBook(data, files);
                Transfer.CopyReadings(data, files, progress);
                Write(files, target, scratch, progress);
            });
            return;
        }

        Bundle.Write(target, Bundle.Backup, data.Portfolio.Now, data.Files.Where(file => file.Exists).Select(file => (file.Name, (Action<Stream>)(part =>
        {
            try
            {
                PrivateFile.Write(scratch, _ => { });
                file.CopyTo(scratch);
                using var copy = File.OpenRead(scratch);
                copy.CopyTo(part);
            }
            finally
            {
                File.Delete(scratch);
            }
        }))));
    }

    /// <summary>Gives the time of the backup. If it fails, the folder stays empty.</summary>
    public static DateTime Restore(string path, DataFolder data, Action<string> progress)
    {
        if (data.Servers is not null)
        {
            var made = default(DateTime);
            InFiles(data, Path.Combine(data.FullPath, $"restoring-{Path.GetRandomFileName()}"), files =>
            {
                made = Restore(path, files, progress);
                Moving.Copy(files, data, progress);
            });
            return made;
        }

        using var bundle = Bundle.Open(path, Bundle.Backup);
        if (Directory.Exists(data.FullPath) && Directory.EnumerateFileSystemEntries(data.FullPath).Any(entry => Path.GetFileName(entry) != "lost+found" && entry != Path.GetFullPath(path)))
            throw new InputException($"{data.FullPath} is not empty, and a restore overwrites nothing. Give --data a new folder.");
        try
        {
            foreach (var file in data.Files.Where(file => bundle.Has(file.Name)))
            {
                using var part = bundle.Read(file.Name);
                file.CreateFrom(part);
            }
        }
        catch
        {
            foreach (var file in data.Files)
                file.Delete();
            throw;
        }
        return bundle.Made;
    }

    private static void InFiles(DataFolder servers, string scratchFolder, Action<DataFolder> work)
    {
        try
        {
            using var files = new DataFolder(scratchFolder, servers.Clock, null);
            work(files);
        }
        finally
        {
            if (Directory.Exists(scratchFolder))
                Directory.Delete(scratchFolder, recursive: true);
        }
    }
}
