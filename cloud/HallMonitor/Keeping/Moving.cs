using HallMonitor.Protocol.Input;
using HallMonitor.Storage;
using HallMonitor.Storage.Influx;
using HallMonitor.Storage.Postgres;

namespace HallMonitor.Keeping;

/// <summary>Takes an installation from its own files to servers.</summary>
internal static class Moving
{
    public const string FormerFolder = "before-move";

    /// <summary>The folder's files are set aside only once the servers are known to hold the same. After a failure it is safe to repeat.</summary>
    public static List<Holding> Move(string folder, TimeProvider clock, Action<string> progress)
    {
        var servers = ServersFile.In(folder) ?? throw new InputException($"{folder} has no {ServersFile.Name}. Write one that names PostgreSQL and InfluxDB, as docs/cluster.md shows.");
        var former = Path.Combine(folder, FormerFolder);
        if (!DataFolder.HoldsFiles(folder))
            throw new InputException($"{folder} has no data of its own to move. Check --data.");
        if (Path.Exists(former))
            throw new InputException($"{former} is there from an earlier move. Put it elsewhere first.");

        using var alone = ServeLock.Alone(folder);
        List<Holding> held;
        using (DataFolder from = new(folder, clock, null), to = new(folder, clock, servers))
            held = Copy(from, to, progress);
        Directory.CreateDirectory(former);
        foreach (var file in Directory.GetFiles(folder, "*.db*").Where(file => Path.GetFileName(file).Split('.')[0] is "book" or "readings" or "cache"))
            File.Move(file, Path.Combine(former, Path.GetFileName(file)));
        return held;
    }

    /// <summary>Onto servers that are empty, or that hold a part of this very installation from a try that failed.</summary>
    public static List<Holding> Copy(DataFolder from, DataFolder to, Action<string> progress)
    {
        List<Holding> Count(DataFolder data) => [.. Transfer.CountBook(data), .. Transfer.CountReadings(data, progress)];
        bool Lacks(Func<DataFolder, List<Holding>> count)
        {
            var there = count(to);
            var isEmpty = there.TrueForAll(holding => holding.Count == 0);
            return isEmpty || there.SequenceEqual(count(from)) ? isEmpty
                : throw new InputException($"The servers of {ServersFile.Name} hold another installation, and nothing is overwritten. Give it empty databases.");
        }

        var postgres = (PostgresDatabase)to.Database.Sql;
        postgres.IsBeingFilled = true;
        var (lacksBook, lacksReadings) = (Lacks(Transfer.CountBook), Lacks(data => Transfer.CountReadings(data, progress)));
        if (lacksBook && to.Readings.Database.Reading<bool>(connection => [((InfluxValues)to.Readings.Values).HoldsAny(connection)]).Single())
            throw new InputException($"The InfluxDB database of {ServersFile.Name} holds readings of another installation. Give it an empty one.");
        postgres.Execute("insert into unfinished default values");
        if (lacksBook)
            Transfer.CopyBook(from, to);
        if (lacksReadings)
            Transfer.CopyReadings(from, to, progress);

        var held = Count(from);
        if (held.Zip(Count(to)).FirstOrDefault(pair => pair.First != pair.Second) is ({ } here, { } there))
            throw new IOException($"The servers do not hold the same {here.What}: {there.Count} against {here.Count} here. Nothing here has changed. Empty both databases, and try again.");
        postgres.Execute("delete from unfinished");
        return held;
    }
}
