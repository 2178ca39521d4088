using System.CommandLine;
using HallMonitor.Core;
using HallMonitor.Ingest.Files;
using HallMonitor.Protocol.Input;
using HallMonitor.Storage;

namespace HallMonitor.Commands;

/// <summary>The options that several commands share, and what they stand for.</summary>
internal sealed class CommonOptions(Terminal terminal)
{
    private readonly Option<string> _timeZone = new("--time-zone") { HelpName = "ZONE", Description = "The zone of times that state none, like Europe/Berlin or +01:00. By default the hall's." };
    private readonly Option<bool> _forceTimeZone = new("--force-time-zone") { Description = "Use --time-zone even where the file states an offset." };
    private readonly Option<string> _dateOrder = new("--date-order") { HelpName = "dmy|mdy|ymd", Description = "The order of day, month and year, where the file leaves it open." };
    private readonly Option<string> _decimalMark = new("--decimal-mark") { HelpName = "point|comma", Description = "The decimal mark, where the file leaves it open." };

    public Option<bool> Json { get; } = new("--json") { Description = "Print one JSON document." };

    public Option<string> Data { get; } = new("--data") { HelpName = "DIR", Description = "The folder with all state. By default HALLMONITOR_DATA, else one in your application data." };

    public Option<string> Hall { get; } = new("--hall") { HelpName = "ID", Required = true, Description = "The id of a stored hall." };

    public Command WithFileOptions(Command command)
    {
        foreach (var option in new Option[] { _timeZone, _forceTimeZone, _dateOrder, _decimalMark })
            command.Add(option);
        return command;
    }

    /// <summary>The parser takes a misspelt option for a file's name.</summary>
    public static IReadOnlyList<InputFile> Files(IEnumerable<string> paths) =>
    [
        .. paths.Select(path => path.StartsWith("--", StringComparison.Ordinal) && !File.Exists(path)
            ? throw new InputException($"{InputException.Quote(path)} is no option of this command. See --help.")
            : new InputFile(path, path)),
    ];

    public ReadOptions ReadOptions(ParseResult parsed) => new(terminal.Now)
    {
        TimeZone = parsed.GetValue(_timeZone) is { } zone
            ? TimeZones.Find(zone) ?? throw new InputException($"--time-zone {InputException.Quote(zone)} is not known. {TimeZones.Remedy}")
            : null,
        ForceTimeZone = parsed.GetValue(_forceTimeZone),
        DateOrder = Choice<DateOrder>(parsed, _dateOrder),
        DecimalMark = Choice<DecimalMark>(parsed, _decimalMark),
        Progress = terminal.Progress,
    };

    public Portfolio Portfolio(ParseResult parsed) => Folder(parsed).Portfolio;

    public DataFolder Folder(ParseResult parsed) => terminal.Open(FolderPath(parsed));

    public string FolderPath(ParseResult parsed) =>
        parsed.GetValue(Data) ?? (Environment.GetEnvironmentVariable("HALLMONITOR_DATA") is { Length: > 0 } folder ? folder
            : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "HallMonitor"));

    public static T? Choice<T>(ParseResult parsed, Option<string> option)
        where T : struct, Enum => parsed.GetValue(option) is not { } text ? null
        : Enum.GetValues<T>().Cast<T?>().FirstOrDefault(value => Names.Plain(value!.Value.Kebab()) == Names.Plain(text))
            ?? throw new InputException($"{option.Name} cannot be {InputException.Quote(text)}. Use one of: {option.HelpName}.");
}
