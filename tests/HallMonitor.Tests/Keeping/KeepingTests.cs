using System.IO.Compression;
using HallMonitor.Core.Access;
using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Core.Book;
using HallMonitor.Core.Messages;
using HallMonitor.Core.Readings;
using HallMonitor.Protocol.Wire;
using HallMonitor.Storage;
using HallMonitor.Tests.Gateways;

namespace HallMonitor.Tests.Keeping;

/// <summary>verify, archives and backups, on a book of five entries.</summary>
public class KeepingTests : IDisposable
{
    private readonly StoredHall _hall = new();
    private readonly Scratch _elsewhere = new();
    private readonly Upload _drawing = new("Grundriß.pdf", [1, 2, 3]);

    public KeepingTests()
    {
        _hall.Write(new Note("Two\nlines, \"quoted\", with 😀 and \0."));
        _hall.Write(new DocumentAdded("Plan", DocumentCategory.Drawings, _drawing.Attachment), _drawing);
        _hall.Write(new SnowMeasured(_hall.Now, 30, 80));
        _hall.Write(new Note("The end."));
    }

    private string Zip => Path.Combine(_elsewhere.Folder, "kept.zip");

    public void Dispose()
    {
        _hall.Dispose();
        _elsewhere.Dispose();
    }

    [Fact]
    public void The_hash_is_the_documented_one()
    {
        var first = BookEntry.After(null, "rink", new(2026, 1, 1, 0, 0, 0, DateTimeKind.Utc), "Änne", new Note("x"), null);

        Assert.Equal("""{"text":"x","withdraws":false}""", first.Body);
        // printf '\nrink\n1\n1767225600000\nÄnne\nnote\n\n{"text":"x","withdraws":false}' | sha256sum
        Assert.Equal("c8caac9c81297c2a1d16d9e6c3ce562b000527102a398b1b72e2a34372374b8a", first.Hash);
    }

    [Theory]
    [InlineData("update entries set body = replace(body, '80', '8') where number = 4", "Entry 4 has been altered")]
    [InlineData("update entries set author = 'Other' where number = 2", "Entry 2 has been altered")]
    [InlineData("update entries set time = time + 1 where number = 5", "Entry 5 has been altered")]
    [InlineData("update entries set body = 'broken' where number = 1", "Entry 1 has been altered")]
    [InlineData("delete from entries where number = 3", "Entry 3 is missing")]
    [InlineData("delete from entries where number = 5", "end is missing")]
    [InlineData("delete from entries", "end is missing")]
    [InlineData("update files set bytes = substr(bytes, 2) where length(bytes) = 3", "Grundriß.pdf has been altered")]
    [InlineData("delete from files where length(bytes) > 3", "the hall's file is missing")]
    public void Tampering_is_found_and_named(string sql, string naming)
    {
        Assert.Contains("intact. Entry 5", _hall.Command("verify").Succeeded().Output);

        Tamper(sql);

        var run = _hall.Command("verify");
        Assert.Equal(1, run.ExitCode);
        Assert.Contains(naming, run.Output);
    }

    [Fact]
    public void A_book_that_was_written_anew_is_found_only_by_a_noted_hash()
    {
        var noted = _hall.Command("verify", "--json").Text("halls.0.hash");
        _hall.Write(new Note("Later."));
        _hall.Command("verify", "--hall", StoredHall.Id, "--hash", noted[..16].ToUpperInvariant()).Succeeded();
        using var forged = new StoredHall();

        forged.Command("verify").Succeeded();
        Assert.Equal(1, forged.Command("verify", "--hall", StoredHall.Id, "--hash", noted).ExitCode);
        Run.Of("verify", "--data", _elsewhere.Data).IsRefused("no book");
    }

    [Fact]
    public void An_archive_brings_the_whole_hall_to_another_folder()
    {
        var delivery = new Delivery(new("gw", StoredHall.Id, MessageKind.Readings, [], _hall.Now)) { Readings = { new("t", _hall.Now.AddSeconds(1.001), -999), new("=gone,", _hall.Now, 0.1 + 0.2) } };
        delivery.Bursts.Add(new(_hall.Now, 100, [new("shake", [0.5f, -1, 0.25f])]));
        _hall.Data.Messages.Commit([delivery]);
        _hall.Import("scale", new Reading(_hall.Now, 0), new Reading(_hall.Now.AddHours(1), 0.1));
        _hall.Portfolio.RememberColumns(_hall.Book.Hall, "a;b", ["t"]);

        _hall.Command("archive", "export", "--hall", StoredHall.Id, Zip).Succeeded();
        There("archive", "import", Zip).Succeeded();

        using var there = new DataFolder(_elsewhere.Data, _hall.Clock);
        Assert.Equal(_drawing.Bytes, there.Portfolio.Books.File(_drawing.Attachment.Digest));
        Assert.Equal(["=gone,", "t"], there.Portfolio.Readings.Marks(StoredHall.Id).LiveSensors.Order());
        Assert.Equal(["t"], there.Portfolio.RememberedColumns<string>(_hall.Book.Hall, "a;b")!);
        AssertSame("verify", "hall show --hall test", "export --hall test", "export --hall test --bursts", "imports list --hall test");
        AssertSame("imports undo 3 --hall test", "export --hall test");
        There("archive", "import", Zip).IsRefused("already");
    }

    [Fact]
    public void An_archive_that_is_altered_cut_short_or_something_else_stores_nothing()
    {
        _hall.Command("archive", "export", "--hall", StoredHall.Id, Zip).Succeeded();
        There("restore", Zip).IsRefused("archive import");
        There("archive", "import", _elsewhere.Write("short.zip", File.ReadAllBytes(Zip)[..^200])).IsRefused("short.zip", "cut short");
        There("archive", "import", Places.Example("hall.yaml")).IsRefused("no hall archive");

        using (var zip = ZipFile.Open(Zip, ZipArchiveMode.Update))
        using (var part = zip.GetEntry("readings/import-1.jsonl")!.Open())
            part.SetLength(0);
        There("archive", "import", Zip).IsRefused("import-1.jsonl");

        File.Delete(Zip);
        Tamper("update entries set author = 'Other' where number = 2");
        _hall.Command("archive", "export", "--hall", StoredHall.Id, Zip).Succeeded();
        There("archive", "import", Zip).IsRefused("Entry 2");
        There("verify").IsRefused("no book");
        Assert.False(DataFolder.HoldsFiles(_elsewhere.Data));
    }

    [Fact]
    public void A_backup_restores_everything_and_overwrites_nothing()
    {
        _hall.Command("token", "add", "reader", "--role", "viewer").Succeeded();
        There("backup", Zip).IsRefused("nothing to back up");

        _hall.Command("backup", Zip).Succeeded();
        There("restore", Zip).Succeeded();

        AssertSame("verify", "export --hall test", "token list");
        Assert.Equal(["data", "kept.zip"], Directory.GetFileSystemEntries(_elsewhere.Folder).Select(Path.GetFileName).Order());
        _hall.Command("backup", Zip).IsRefused("exists already");
        There("token", "add", "later", "--role", "viewer").Succeeded();
        There("restore", Zip).IsRefused("overwrit");
    }

    [Fact]
    public async Task A_backup_of_a_running_server_holds_all_that_was_stored_before_it()
    {
        await using var cloud = await new Cloud().StartAsync();
        var (start, stored) = (DateTime.UtcNow.AddDays(-1), 0);
        using var stop = new CancellationTokenSource();
        var writing = Task.Run(async () =>
        {
            for (; !stop.IsCancellationRequested; stored++)
            {
                await cloud.Inbox.AcceptFromGatewayAsync("gw-1", MessageKind.Readings, Senml.Write([new("air-t", start.AddSeconds(stored), stored % 20)]), DateTime.UtcNow);
                cloud.Data.Portfolio.Write(Person.Program, "rink", new Note($"{stored}"));
            }
        }, TestContext.Current.CancellationToken);
        await Wait.Until(() => Volatile.Read(ref stored) >= 20);

        cloud.Command("backup", Zip).Succeeded();
        await stop.CancelAsync();
        await writing;

        There("restore", Zip).Succeeded();
        Assert.InRange(There("verify", "--hall", "rink", "--json").Number("halls.0.entries"), 21, cloud.Data.Portfolio.Book("rink").Entries.Count);
        var rows = There("export", "--hall", "rink").Output.Split('\n')[1..^1];
        Assert.InRange(rows.Length, 20, stored);
        Assert.Equal(cloud.Rows()[..rows.Length], rows);
    }

    private Run There(params string[] args) => Run.Of([.. args, "--data", _elsewhere.Data]);

    private void AssertSame(params string[] commands) =>
        Assert.All(commands, command => Assert.Equal(_hall.Command(command.Split(' ')).Succeeded().Output, There(command.Split(' ')).Succeeded().Output));

    private void Tamper(string sql) => Assert.True(_hall.Data.Database.Sql.Execute(sql) > 0);
}
