using System.Text;
using System.Text.Json.Nodes;
using HallMonitor.Core.Access;
using HallMonitor.Core.Book;
using HallMonitor.Storage;
using Microsoft.EntityFrameworkCore;

namespace HallMonitor.Tests.Storage;

/// <summary>Each folder under Released was written by a released program from the examples. What that program printed of it is expected here.</summary>
public sealed class ReleasedFolderTests : IDisposable
{
    private readonly Scratch _scratch = new();

    /// <summary>From the second on, each has a folder, a backup of it, and what the program printed.</summary>
    public static TheoryData<string> Versions => [.. Directory.GetDirectories(Released()).Select(folder => Path.GetFileName(folder)).Where(name => name != "version-1").Order()];

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Version_1_opens_whole()
    {
        Directory.CreateDirectory(_scratch.Data);
        foreach (var file in Directory.GetFiles(Released("version-1")))
            File.Copy(file, Path.Combine(_scratch.Data, Path.GetFileName(file)));

        Assert.Equal("41fae0c0598adb89bc9770e4397aa4d2286d5c80baedbfbdd94f535e64b4318a", Digest(Command("hall", "show", "--hall", "rink")));
        Assert.Equal("a80bc838d452481efb9e0955b911096f0957a55ca719ecfef79f78dfbadc1628", Digest(Command("export", "--hall", "rink")));
        var revisions = Command("hall", "revisions", "--hall", "rink", "--json");
        Assert.Equal(("cracks from cracks.csv", "hall.yaml"), (revisions.Text("0.origin"), revisions.Text("1.origin")));
        Assert.StartsWith("2026-12-21T17:08:", revisions.Text("1.time"));
        Command("hall", "add", Places.Example("hall.yaml")).IsRefused("lacks the crack");

        using var data = new DataFolder(_scratch.Data, TimeProvider.System);
        Assert.Equal("rink", data.Keyring.LogIn("gw-1", "hm6047a63c4abb9a79ef6bffc81471a84e77eae395")?.Hall);
        Assert.Equal([new Grant(Role.Viewer, "rink")], data.Keyring.TokenWith(Secret.Hash("hm0e0d8fad3ec2d3a1554456ac00ca9faef339e039"))!.AsPerson().Grants);
        Assert.Equal(3, data.Portfolio.Write(Person.AtTerminal, "rink", new Note("Still here.")).Number);
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public void A_folder_opens_whole(string version)
    {
        CopyFolder(version);
        IsWhole(version);
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public void A_backup_restores_whole(string version)
    {
        Command("restore", Released(version, "backup.zip")).Succeeded();
        IsWhole(version);
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public void A_folder_moves_whole_to_servers(string version)
    {
        var servers = TestServers.Shared;
        CopyFolder(version);
        var database = servers.Attach(_scratch.Data);
        Command("verify").IsRefused("hallmonitor move");

        // The rows of the export, less its header.
        Assert.Equal(Expected(version)["printed"]!["export --hall rink"]!.GetValue<string>().Count('\n') - 1, Command("move", "--json").Number("counts.readings"));
        Assert.False(DataFolder.HoldsFiles(_scratch.Data));
        IsWhole(version);
        Assert.Equal(5, Command("import", "--hall", "rink", _scratch.Write("later.csv", "time,scale\n2026-03-01 00:00,0.1\n"), "--json").Number("import"));
        servers.Drop(database);
    }

    [Fact]
    public void Bursts_from_before_there_was_a_retention_never_expire()
    {
        CopyFolder("version-2");
        using var data = new DataFolder(_scratch.Data, TimeProvider.System);
        Assert.Equal((0, 1), (data.Messages.ExpireBursts("rink", DateTime.MaxValue), data.Messages.Bursts("rink").Count()));
    }

    [Fact]
    public void The_migrations_lead_to_the_model()
    {
        using var data = new DataFolder(_scratch.Data, TimeProvider.System);
        using var book = data.Database.Open();

        Assert.False(book.Database.HasPendingModelChanges());
        Assert.Equal(book.Database.GetMigrations().Count(), HallMonitor.Storage.Sqlite.BookSchema.Upgrades.Count);
    }

    private static string Released(params string[] path) => Path.Combine([Places.Repository, "tests", "HallMonitor.Tests", "Storage", "Released", .. path]);

    private static JsonNode Expected(string version) => JsonNode.Parse(File.ReadAllText(Released(version, "expected.json")))!;

    /// <summary>A later release may add keys.</summary>
    private static bool Holds(JsonNode? actual, JsonNode? expected) => expected switch
    {
        JsonObject keys => keys.All(key => actual is JsonObject own && own.TryGetPropertyValue(key.Key, out var value) && Holds(value, key.Value)),
        JsonArray items => actual is JsonArray own && own.Count == items.Count && own.Zip(items, Holds).All(holds => holds),
        _ => JsonNode.DeepEquals(actual, expected),
    };

    private void CopyFolder(string version)
    {
        Directory.CreateDirectory(_scratch.Data);
        foreach (var file in Directory.GetFiles(Released(version, "data")))
            File.Copy(file, Path.Combine(_scratch.Data, Path.GetFileName(file)));
    }

    private void IsWhole(string version)
    {
        var expected = Expected(version);
        foreach (var (command, printed) in expected["printed"]!.AsObject())
        {
            var run = Command(command.Split(' ')).Succeeded();
            Assert.True(Holds(printed is JsonValue ? run.Output.ReplaceLineEndings("\n") : run.Json, printed), $"{command}: {run.Output}");
        }

        Command("imports", "undo", "2", "--hall", "rink").Succeeded();
        Assert.Equal(expected["scale_without_import_2"]!.AsArray().GetValues<string>(), Command("export", "--hall", "rink").Output.Split('\n').Where(row => row.StartsWith("scale", StringComparison.Ordinal)).Take(4));

        using var data = new DataFolder(_scratch.Data, TimeProvider.System);
        Assert.Equal("rink", data.Keyring.LogIn("gw-1", (string)expected["gateway_password"]!)?.Hall);
        Assert.Equal("reader", data.Keyring.TokenWith(Secret.Hash((string)expected["token"]!))?.Name);
        Assert.Equal(["air-t", "scale", "shake"], data.Readings.Marks("rink").LiveSensors.Order());
        Assert.NotNull(data.Messages.ContactWith("gw-1"));
        Assert.Single(data.Portfolio.Observed(data.Portfolio.Get("rink"), DateTime.UtcNow).Modes);
        data.Portfolio.Write(Person.AtTerminal, "rink", new Note("Still here."));
        Command("verify").Succeeded();
    }

    private static string Digest(Run run) => BookEntry.Digest(Encoding.UTF8.GetBytes(run.Succeeded().Output.ReplaceLineEndings("\n")));

    private Run Command(params string[] args) => Run.Of([.. args, "--data", _scratch.Data]);
}
