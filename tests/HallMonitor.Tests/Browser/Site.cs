using Deque.AxeCore.Playwright;
using HallMonitor.Core.Access;
using HallMonitor.Protocol.Input;
using Microsoft.Playwright;

namespace HallMonitor.Tests.Browser;

/// <summary>The real program with the demo's halls, and Chromium to look at it.</summary>
public sealed class Site : IAsyncLifetime, IDisposable
{
    public const int Desktop = 1280, Phone = 390;

    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    private static readonly string? Chromium = Environment.GetEnvironmentVariable("HALLMONITOR_CHROMIUM")
        ?? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).SelectMany(_ => Names, Path.Combine).FirstOrDefault(File.Exists);

    private readonly Scratch _scratch = new();
    private readonly Dictionary<Role, string> _logins = [];
    private RunningProgram? _server;
    private IPlaywright? _playwright;
    private IBrowser? _browser;

    /// <summary>An installed one; by default the one beside the tests.</summary>
    public string? Program { get; init; }

    public IBrowser Browser
    {
        get
        {
            Assert.SkipWhen(_browser is null && Environment.GetEnvironmentVariable("CI") is null, "No Chromium is on the PATH or in HALLMONITOR_CHROMIUM.");
            return _browser!;
        }
    }

    public string Address { get; private set; } = "";

    /// <summary>Of the demo's accounts.</summary>
    public string Password { get; private set; } = "";

    public string Data => _scratch.Data;

    /// <summary>Script errors, failed requests and requests to other hosts, on the pages of the running test.</summary>
    public List<string> Faults { get; } = [];

    public async ValueTask InitializeAsync()
    {
        if (Chromium is null)
            return;
        string[] demo = ["demo", "--data", _scratch.Data, "--urls", "http://127.0.0.1:0"];
        _server = Program is null ? new(demo) : RunningProgram.At(Program, demo);
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Chromium,
            Args = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
        });
        Address = await _server.Address();
        Password = await _server.Prints(@"(?<=with the password )\S+");
        Assertions.SetDefaultExpectTimeout(60_000);
    }

    /// <summary>In a browser of its own, logged in as the demo's account of that role, or not at all. The one before it is closed, unless it is kept.</summary>
    internal async Task<IPage> Open(string path, int width = Desktop, Role? role = Role.Owner, Language language = Language.English, bool keepOthers = false)
    {
        foreach (var old in keepOthers ? [] : Browser.Contexts.ToList())
            await old.CloseAsync();
        var context = await Browser.NewContextAsync(new()
        {
            ViewportSize = new() { Width = width, Height = 900 },
            HasTouch = width == Phone,
            StorageState = role is null ? null : await LoginOf(role.Value),
        });
        await context.AddCookiesAsync([new() { Name = "language", Value = language.Code(), Url = Address }]);
        var page = await context.NewPageAsync();
        Faults.Clear();
        page.SetDefaultTimeout(60_000);
        page.PageError += (_, error) => Faults.Add(error);
        page.Console += (_, message) => Faults.AddRange(message.Type == "error" ? [message.Text] : []);
        page.Request += (_, request) => Faults.AddRange(request.Url.Replace("blob:", "").StartsWith(Address, StringComparison.Ordinal) ? [] : [request.Url]);
        // Logging out, in whichever tab, ends the session that the tests share.
        context.Request += (_, request) => _ = request.Url.EndsWith("/logout", StringComparison.Ordinal) && role is not null && _logins.Remove(role.Value);
        await page.GotoAsync(Address + path);
        return page;
    }

    /// <summary>What every page must pass: axe, no sideways scrolling, no faults. With HALLMONITOR_SCREENSHOTS naming a folder, its picture goes there.</summary>
    public async Task Review(IPage page, string name)
    {
        var width = page.ViewportSize!.Width;
        if (Environment.GetEnvironmentVariable("HALLMONITOR_SCREENSHOTS") is { } folder)
            await page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}-{width}.png"), FullPage = true });
        var violations = (await page.RunAxe()).Violations.SelectMany(rule => rule.Nodes.Select(node => $"{rule.Id}: {node.Html}"));
        Assert.True(!violations.Any(), $"{name}:\n{string.Join('\n', violations)}");
        Assert.True(await page.EvaluateAsync<int>("document.documentElement.scrollWidth") <= width, $"{name} is wider than {width} px.");
        Assert.Empty(Faults);
    }

    internal string Write(string name, string text) => _scratch.Write(name, text);

    internal Run Command(params string[] args) => Run.Of([.. args, "--data", _scratch.Data]).Succeeded();

    /// <summary>The example hall under an id of its own, so that tests do not meet.</summary>
    internal void AddExampleHall(string id, Func<string, string>? edit = null)
    {
        var text = File.ReadAllText(Places.Example("hall.yaml")).Replace("id: rink", $"id: {id}");
        Command("hall", "add", Write($"{id}.yaml", edit?.Invoke(text) ?? text));
    }

    private async Task<string> LoginOf(Role role)
    {
        if (_logins.TryGetValue(role, out var state))
            return state;
        await using var context = await _browser!.NewContextAsync();
        var page = await context.NewPageAsync();
        await page.GotoAsync($"{Address}/login?back=/problem");
        await page.GetByLabel("E-mail address").FillAsync($"{role.Kebab()}@example.org");
        await page.GetByLabel("Password").FillAsync(Password);
        await page.GetByRole(AriaRole.Button, new() { Name = "Log in" }).ClickAsync();
        await page.WaitForURLAsync($"{Address}/problem");
        return _logins[role] = await context.StorageStateAsync();
    }

    public async ValueTask DisposeAsync()
    {
        if (_browser is not null)
            await _browser.DisposeAsync();
        Dispose();
    }

    public void Dispose()
    {
        _playwright?.Dispose();
        _server?.Dispose();
        _scratch.Dispose();
    }
}

[CollectionDefinition]
public sealed class InBrowser : ICollectionFixture<Site>;
