using HallMonitor.Ingest.Messages;
using HallMonitor.Protocol.Input;
using HallMonitor.Storage;

namespace HallMonitor.Commands;

/// <summary>A command's surroundings: its streams, its clock, and the data folder that it has open.</summary>
internal sealed class Terminal(Stream input, TextWriter output, TextWriter error, TimeProvider clock)
{
    private static readonly TimeSpan QuietFor = TimeSpan.FromSeconds(1);

    private readonly List<DataFolder> _opened = [];
    private long _lastProgress = clock.GetTimestamp();
    private int _progressLength;

    /// <summary>A person is watching, so progress rewrites one line.</summary>
    public bool IsInteractive { get; init; }

    public Stream Input => input;

    public TimeProvider Clock => clock;

    public DateTime Now => clock.GetUtcNow().UtcDateTime;

    public TextWriter Out => Cleared(output);

    public TextWriter Error => Cleared(error);

    public DataFolder Open(string folder)
    {
        _opened.Add(string.IsNullOrWhiteSpace(folder) || File.Exists(folder)
            ? throw new InputException($"--data {InputException.Quote(folder)} is no folder. Name a folder; it is created if need be.")
            : new(folder, clock));
        return _opened[^1];
    }

    public void CloseFolders() => _opened.ForEach(folder => folder.Dispose());

    public Inbox Inbox(DataFolder data) => new(data.Portfolio, data.Keyring, data.Messages, Log);

    /// <summary>From any thread.</summary>
    public void Log(string line)
    {
        try
        {
            lock (error)
                error.WriteLine(Names.Printable(line));
        }
        catch (IOException)
        {
            // The disk that the line tells of may be the log's own.
        }
    }

    /// <summary>On standard error, and only once the work has taken long enough to wonder.</summary>
    public void Progress(string message)
    {
        if (clock.GetElapsedTime(_lastProgress) < (IsInteractive ? 1 : 3) * QuietFor)
            return;
        _lastProgress = clock.GetTimestamp();
        Error.Write(IsInteractive ? message : message + Environment.NewLine);
        _progressLength = IsInteractive ? message.Length : 0;
    }

    private TextWriter Cleared(TextWriter writer)
    {
        if (_progressLength > 0)
            error.Write($"\r{new string(' ', _progressLength)}\r");
        _progressLength = 0;
        return writer;
    }
}
