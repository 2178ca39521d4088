using System.CommandLine;
using HallMonitor.Keeping;
using HallMonitor.Results;
using HallMonitor.Storage;

namespace HallMonitor.Commands;

/// <summary>Backups of everything, the move to servers, and archives of one hall.</summary>
internal sealed class KeepingCommands(Terminal terminal)
{
    private readonly CommonOptions _common = new(terminal);

    public Command Backup() => WithFile(new("backup", "Write all of the data folder into one new file, also while the server runs.") { _common.Data }, (parsed, path) =>
    {
        PrivateFile.Write(path, file => Keeping.Backup.Write(_common.Folder(parsed), file, $"{path}.{Path.GetRandomFileName()}", terminal.Progress));
        return $"Backed up to {path}. It holds the keys of the logins, so keep it as safe as the server.";
    });

    public Command Restore() => WithFile(new("restore", "Put a backup into an empty data folder, or onto the empty servers that the folder names.") { _common.Data }, (parsed, path) =>
    {
        var data = _common.Folder(parsed);
        return $"Restored the backup of {Keeping.Backup.Restore(path, data, terminal.Progress):yyyy-MM-dd HH:mm} UTC. Halls: {data.Portfolio.Books.Halls().Count}.";
    });

    public Command Move()
    {
        var command = new Command("move", $"Take all of the data folder to the servers that its {ServersFile.Name} names, and check that it has arrived.") { _common.Data, _common.Json };
        command.SetAction(parsed =>
        {
            var folder = _common.FolderPath(parsed);
            var held = Moving.Move(folder, terminal.Clock, terminal.Progress);
            if (parsed.GetValue(_common.Json))
            {
                Json.Write(terminal.Out, new { counts = held.ToDictionary(holding => holding.What, holding => holding.Count) });
                return;
            }

            foreach (var holding in held.Where(holding => holding.Count > 0))
                terminal.Out.WriteLine($"{holding.Count,14:N0} {holding.What.Replace('_', ' ')}");
            terminal.Out.WriteLine($"The servers hold the same. The old files are in {Path.Combine(folder, Moving.FormerFolder)}, and are no longer used.");
        });
        return command;
    }

    public Command Archive() => new("archive", "One hall with its book, files and readings in one file, to keep or to hand over.")
    {
        WithFile(new("export", "Write a hall into a new zip file.") { _common.Hall, _common.Data }, (parsed, path) =>
        {
            PrivateFile.Write(path, file => HallArchive.Write(_common.Folder(parsed), parsed.GetRequiredValue(_common.Hall), file));
            return $"Written to {path}.";
        }),
        WithFile(new("import", "Add the hall of an archive, once its book has proved intact.") { _common.Data }, (parsed, path) =>
        {
            var book = HallArchive.Read(path, _common.Folder(parsed));
            return $"Added: hall {book.Hall.Id}. Entry {book.Entries[^1].Number} is its last, with the hash {book.Entries[^1].Hash}";
        }),
    };

    private Command WithFile(Command command, Func<ParseResult, string, string> run)
    {
        var file = new Argument<string>("FILE");
        command.Add(file);
        command.SetAction(parsed => terminal.Out.WriteLine(run(parsed, parsed.GetRequiredValue(file))));
        return command;
    }
}
