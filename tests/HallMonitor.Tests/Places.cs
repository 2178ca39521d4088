namespace HallMonitor.Tests;

internal static class Places
{
    public static string Repository { get; } = FindRepository();

    public static string Example(string name) => Path.Combine(Repository, "examples", name);

    /// <summary>A real recording. They are other people's and lie beside the checkout, so the test skips where they are absent.</summary>
    public static string RealData(string path)
    {
        var full = Path.GetFullPath(Path.Combine(Repository, "..", "shared", "data", path));
        Assert.SkipUnless(Path.Exists(full), $"The real recording {path} is not beside the checkout.");
        return full;
    }

    /// <summary>A program of the system. Where it is absent the test skips, except in CI, which installs it.</summary>
    public static string Tool(string name)
    {
        var path = $"{Environment.GetEnvironmentVariable("PATH")}{Path.PathSeparator}/usr/sbin".Split(Path.PathSeparator).Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);
        Assert.SkipWhen(path is null && Environment.GetEnvironmentVariable("CI") is null, $"{name} is not installed.");
        return path ?? name;
    }

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "HallMonitor.sln")))
            folder = folder.Parent!;
        return folder.FullName;
    }
}

/// <summary>A temporary folder that goes with its test.</summary>
internal sealed class Scratch(bool? isOnServers = null) : IDisposable
{
    private readonly TestServers? _servers = isOnServers ?? TestServers.AreAskedFor ? TestServers.Shared : null;

    public string Folder { get; } = Directory.CreateTempSubdirectory("hallmonitor-test-").FullName;

    /// <summary>A data folder that does not exist until a command writes to it; or one that names empty databases, for <see cref="IOnServers"/>.</summary>
    public string Data
    {
        get
        {
            if (_servers is not null)
                Database ??= _servers.Attach(Path.Combine(Folder, "data"));
            return Path.Combine(Folder, "data");
        }
    }

    /// <summary>Its name on the servers.</summary>
    public string? Database { get; private set; }

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        var path = Path.Combine(Folder, name);
        File.WriteAllBytes(path, bytes);
        return path;
    }

    public void Dispose()
    {
        if (Database is not null)
            _servers!.Drop(Database);
        Directory.Delete(Folder, recursive: true);
    }
}
