using System.CommandLine;
using HallMonitor.Core;
using HallMonitor.Protocol.Input;
using HallMonitor.Storage;
using Npgsql;

namespace HallMonitor.Commands;

/// <summary>The command line. Exit code 0: the job is done, whatever the verdict; 2: bad input; 1: anything else.</summary>
internal static class Cli
{
    public static async Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken cancellation = default)
    {
        var keeping = new KeepingCommands(terminal);
        var root = new RootCommand("Keeps long-span timber roofs safe: from a hall's description and its readings to a verdict.")
        {
            AssessCommand.Create(terminal),
            ReinforceCommand.Create(terminal),
            CalcCommand.Create(terminal),
            ReadCommand.Create(terminal),
            HallCommand.Create(terminal),
            ImportCommands.Import(terminal),
            ImportCommands.Imports(terminal),
            ExportCommand.Create(terminal),
            ReportCommand.Create(terminal),
            GatewayCommands.Create(terminal),
            new AsideCommands(terminal).Create(),
            TokenCommands.Create(terminal),
            UserCommands.Create(terminal),
            VerifyCommand.Create(terminal),
            keeping.Archive(),
            keeping.Backup(),
            keeping.Restore(),
            keeping.Move(),
            ServeCommands.Serve(terminal),
            ServeCommands.Demo(terminal),
        };
        // A file's name may start with @.
        var parsed = root.Parse(args is [] ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Errors is [_, ..] errors)
                throw new InputException($"{string.Join(" ", errors.Select(e => e.Message).Distinct())} See '{Usage(parsed.CommandResult.Command)} --help'.");
            return await parsed.InvokeAsync(
                new() { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null }, cancellation);
        }
        catch (InputException e)
        {
            terminal.Error.WriteLine($"error: {e.Message}");
            return 2;
        }
        catch (Exception e)
        {
            terminal.Error.WriteLine($"error: {(Environment.GetEnvironmentVariable("HALLMONITOR_DEBUG") is null ? Explain(e) : e)}");
            return 1;
        }
        finally
        {
            terminal.CloseFolders();
        }
    }

    private static string Explain(Exception e) => Failures.IsFullDisk(e) || Failures.IsOfTls(e) ? $"{(e is NpgsqlException ? "PostgreSQL: " : "")}{Failures.Explain(e).En}"
        : e is NpgsqlException ? $"PostgreSQL: {e.Message.TrimEnd('.')}. Check that it runs, and {ServersFile.Name} in the data folder."
        : $"{Failures.Explain(e).En} (Set HALLMONITOR_DEBUG=1 for details.)";

    private static string Usage(Symbol command) => command is RootCommand ? "hallmonitor" : $"{Usage(command.Parents.First())} {command.Name}";
}
