using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using HallMonitor.Core.Watching;
using HallMonitor.Jobs;
using HallMonitor.Protocol.Input;

namespace HallMonitor.Server;

internal enum LogFormat { Text, Json }

/// <summary>The server's log: a line for each event, ours and the framework's. It never holds a request's address, headers or body, where keys travel.</summary>
internal sealed class ServerLog(LogFormat format, Action<string> writeLine, TimeProvider clock) : ILoggerProvider
{
    private static readonly JsonSerializerOptions Json = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    /// <summary>A line may start with "error: " or "warning: ".</summary>
    public void Write(string line)
    {
        if (format == LogFormat.Text)
            writeLine(line);
        else if (line.Split(": ", 2) is [("error" or "warning") and var level, var message])
            Write(level, "hallmonitor", message, null);
        else
            Write("info", "hallmonitor", line, null);
    }

    public ILogger CreateLogger(string categoryName) => new Logger(this, categoryName);

    public void Dispose()
    {
    }

    private void Write(string level, string source, string message, Exception? exception) => writeLine(format == LogFormat.Text
        ? $"{level}: {message} {exception}".TrimEnd()
        : JsonSerializer.Serialize(new { time = clock.GetUtcNow().UtcDateTime, level, source, job = Chores.Current?.Kebab(), hall = Pass.Hall, message, exception = exception?.ToString() }, Json));

    private sealed class Logger(ServerLog log, string source) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        /// <summary>Below a warning, the framework tells each request's address.</summary>
        public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Warning;

        public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
        {
            if (IsEnabled(logLevel))
                log.Write(logLevel == LogLevel.Warning ? "warning" : "error", source, formatter(state, exception), exception);
        }
    }
}
