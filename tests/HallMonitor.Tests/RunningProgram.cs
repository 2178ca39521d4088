using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace HallMonitor.Tests;

/// <summary>A real program in a process of its own, which is killed with its test.</summary>
internal sealed class RunningProgram : IDisposable
{
    private static readonly TimeSpan GiveUpAfter = TimeSpan.FromMinutes(3);

    private readonly Process _process;
    private readonly StringBuilder _error = new();

    public RunningProgram(params string[] args)
        : this("hallmonitor", [], args)
    {
    }

    public RunningProgram(string program, Dictionary<string, string> environment, params string[] args)
        : this(new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, $"{program}.dll"), .. args]), environment)
    {
    }

    private RunningProgram(ProcessStartInfo start, Dictionary<string, string> environment)
    {
        (start.RedirectStandardOutput, start.RedirectStandardError, start.StandardOutputEncoding, start.WorkingDirectory) = (true, true, Encoding.UTF8, Path.GetTempPath());
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        _process = Process.Start(start)!;
        _process.ErrorDataReceived += (_, line) =>
        {
            lock (_error)
                _error.AppendLine(line.Data);
        };
        _process.BeginErrorReadLine();
    }

    public string Error
    {
        get
        {
            lock (_error)
                return _error.ToString();
        }
    }

    public static RunningProgram Tool(string name, params string[] args) => At(Places.Tool(name), args);

    public static RunningProgram At(string path, params string[] args) => new(new ProcessStartInfo(path, args), []);

    /// <summary>Reads standard output until a line matches, and returns the match.</summary>
    public async Task<string> Prints(string pattern)
    {
        while (await _process.StandardOutput.ReadLineAsync().WaitAsync(GiveUpAfter) is { } line)
        {
            if (Regex.Match(line, pattern) is { Success: true } match)
                return match.Value;
        }
        throw new InvalidOperationException($"The program ended without printing {pattern}: {Error}");
    }

    public Task<string> Address() => Prints(@"http://127\.0\.0\.1:\d+");

    public async Task<Run> Finished(TimeSpan? giveUpAfter = null)
    {
        var output = await _process.StandardOutput.ReadToEndAsync().WaitAsync(giveUpAfter ?? GiveUpAfter);
        await _process.WaitForExitAsync();
        return new(_process.ExitCode, output, Error);
    }

    /// <summary>As a service manager stops it.</summary>
    public async Task<Run> Terminate()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no SIGTERM.");
        using var signal = Process.Start("sh", ["-c", $"kill -TERM {_process.Id}"]);
        return await Finished();
    }

    public void Kill()
    {
        _process.Kill();
        _process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        _process.Dispose();
    }
}
