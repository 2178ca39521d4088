using HallMonitor.Core.Access;
using HallMonitor.Core.Assessment;
using HallMonitor.Core.Book;
using HallMonitor.Core.Cracks;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Inspections;
using HallMonitor.Engineering.Girders;
using HallMonitor.Protocol.Input;
using HallMonitor.Tests.Core.Assessment;

namespace HallMonitor.Tests.Core.Cracks;

/// <summary>The girder is 200 mm wide, so up to 33 mm a side gives no finding but for growth.</summary>
public class CrackLogTests : IDisposable
{
    private static readonly DateOnly Today = DateOnly.FromDateTime(TestHall.Now);

    /// <summary>Start, an empty segment, a frame's header, end.</summary>
    private static readonly byte[] Jpeg = Convert.FromHexString("FFD8" + "FFE00002" + "FFC0000B080001000101011100" + "00" + "FFD9");

    private readonly StoredHall _hall = new(new(MemberKeys: "cracks: [{from_m: 1, to_m: 3, depth_left_mm: 20, depth_right_mm: 10, level: 0.5}]"));

    private Member Member => _hall.Book.Hall.Members[0];

    private Crack Filed => Member.Cracks[0];

    private CrackHistory History => CrackHistory.AllOf(_hall.Book, Member)[0];

    private string Findings => string.Join(' ', _hall.Assess().Findings.Where(f => f.Kind == FindingKind.Crack).Select(f => f.Message.En));

    public void Dispose() => _hall.Dispose();

    [Fact]
    public void A_new_crack_changes_the_verdict_as_its_trial_said_and_is_stored_once()
    {
        var reading = Reading(0) with { CrackId = "", Size = new(0.5, 4, 70, 80, 0.1, 1.5) };
        var entries = _hall.Book.Entries.Count;

        var tried = _hall.Portfolio.TryCrack(_hall.Book, reading).Members[0].Capacity;
        Assert.Equal(entries, _hall.Book.Entries.Count);
        Assert.Equal([entries + 1, entries + 1], [Record(reading, new Upload("a.jpg", Jpeg)).Entry, Record(reading, new Upload("a.jpg", Jpeg)).Entry]);

        Assert.Equal((200 - 70 - 80) / 200.0, tried.CrackFactor, 1e-12);
        Assert.Equal(tried.AdmissibleKnM2, _hall.Assess().Members[0].Capacity.AdmissibleKnM2);
        Assert.Equal([new(1, 3, 20, 10, 0.5), reading.Size], Member.Cracks.Select(CrackSize.Of));
        Assert.Equal(Jpeg, _hall.Portfolio.Books.File(_hall.Book.Entries[^1].Record.Attachments().Single().Digest));
        Refused(reading with { Size = reading.Size with { ToM = 5 } }, $"is entry {entries + 1}");
    }

    [Fact]
    public void A_crack_from_the_file_starts_its_history_with_its_earlier_values()
    {
        Edit("depth_left_mm: 20,", "depth_left_mm: 20, previous: {depth_left_mm: 18, depth_right_mm: 10},");
        var (first, second) = (Reading(21, daysAgo: 1), Reading(22));

        Record(first);
        Record(second);

        Assert.Equal([(18, null), (20, null), (21, Today.AddDays(-1)), (22, Today)], History.Points.Select(point => ((int)point.Size.DepthLeftMm, point.Day)));
        Assert.Contains("has grown 4 mm deeper", Findings);
    }

    [Theory]
    [InlineData("22@800 24@400", 4)]
    [InlineData("22@800 22@400 23@0", 3)]
    [InlineData("22@1200 24@800 26@400 28@0", 8)]
    [InlineData("30@0 30@0", 10)]
    [InlineData("30@299 30@0", 10)]
    [InlineData("30@300 30@0", null)]
    [InlineData("30@800 30@400 32@0", null)]
    [InlineData("30@800 30@400 32@200 33@0", 3)]
    [InlineData("21@400 22@0", null)]
    public void Growth_adds_up_and_ends_only_after_a_rest(string readings, int? grownMm)
    {
        foreach (var reading in readings.Split(' ').Select(text => Array.ConvertAll(text.Split('@'), int.Parse)))
            Record(Reading(reading[0], daysAgo: reading[1]));

        Assert.Equal(grownMm is null ? "" : $"The crack from 1.0 to 3.0 m has grown {grownMm} mm deeper.", Findings);
    }

    [Fact]
    public void Growth_in_length_adds_up_too_and_has_a_rate()
    {
        Record(Reading(20, daysAgo: 1461) with { Size = new(1, 3.05, 20, 10, 0.5) });
        Assert.Null(History.Rate());
        Record(Reading(0) with { Size = new(0.95, 3.08, 22, 12, 0.5) });

        Assert.Contains("has grown 0.13 m longer", Findings);
        Assert.Equal(4 / 4.0, History.Rate()!.DepthMmPerYear, 1e-9);
        Assert.Equal(0.08 / 4, History.Rate()!.LengthMPerYear, 1e-9);
    }

    [Theory]
    [InlineData(5, 0)]
    [InlineData(0, 2)]
    public void A_late_reading_does_not_replace_a_newer_one(int daysAgo, int hoursAgo)
    {
        var late = Reading(25, daysAgo) with { TakenAt = _hall.Now.AddHours(-hoursAgo) };
        Record(Reading(30));

        Assert.Contains("newer reading, which stays", Record(late).Notes.Single().En);

        Assert.Equal(30, Filed.DepthLeftMm);
        Assert.Equal([20, 25, 30], History.Points.Select(point => point.Size.DepthLeftMm));
    }

    [Fact]
    public void A_late_reading_that_is_larger_counts_until_someone_says_why_not()
    {
        Record(Reading(22) with { Reason = "none was needed" });

        Assert.Contains("smaller than this one", Record(Reading(90, daysAgo: 5)).Notes.Single().En);
        Assert.Equal(90, Filed.DepthLeftMm);

        Record(Reading(22) with { Reason = "90 was the crack beside it" });
        Assert.Equal(22, Filed.DepthLeftMm);
    }

    [Theory]
    [InlineData(1, 3, 19, 10, 0.5)]
    [InlineData(1, 3, 60, 0, 0.5)]
    [InlineData(1.5, 5, 20, 10, 0.5)]
    [InlineData(1, 3, 20, 10, 0.9)]
    public void Smaller_or_elsewhere_takes_a_reason_which_the_book_shows(double fromM, double toM, double leftMm, double rightMm, double level)
    {
        var reading = Reading(0) with { Size = new(fromM, toM, leftMm, rightMm, level) };

        Refused(reading, "give the reason");
        Refused(reading with { Reason = " " }, "the reason");
        Record(reading with { Reason = "filled with resin" });

        var stored = _hall.Book.Entries[^1].Record;
        Assert.Equal(reading.Size, CrackSize.Of(Filed));
        Assert.StartsWith("Crack recorded as smaller", stored.Describe(_hall.Book.Hall).En);
        Assert.Contains(stored.Details(_hall.Book.Hall), detail => detail.Value.En == "filled with resin");
    }

    [Fact]
    public void Growth_counts_from_a_size_that_was_made_smaller()
    {
        Record(Reading(5, daysAgo: 400) with { Reason = "filled with resin" });
        Record(Reading(15));

        Assert.Contains("has grown 10 mm deeper", Findings);
    }

    [Fact]
    public void A_corrected_typo_stays_in_the_history_and_no_longer_counts()
    {
        var typo = Record(Reading(200)).Entry;
        Assert.Equal(Status.Act, _hall.Assess().StatusOf(Member));

        Refused(Reading(20) with { Corrects = typo }, "the reason");
        var correction = Record(Reading(20) with { Corrects = typo, Reason = "a zero too many" }).Entry;

        Assert.Equal("", Findings);
        Assert.Equal([(20, null), (200, correction), (20, null)], History.Points.Select(point => ((int)point.Size.DepthLeftMm, point.CorrectedBy)));
        Refused(Reading(20) with { Corrects = typo, Reason = "again" }, "corrected already");
    }

    [Fact]
    public void Correcting_an_old_reading_leaves_the_newest()
    {
        var old = Record(Reading(22, daysAgo: 400)).Entry;
        Record(Reading(30));

        Record(Reading(21, daysAgo: 400) with { Corrects = old, Reason = "misread" });

        Assert.Equal(30, Filed.DepthLeftMm);
    }

    [Fact]
    public void A_list_keeps_id_width_and_growth_and_can_be_repeated()
    {
        Record(Reading(0, daysAgo: 9) with { Size = new(1, 3, 22, 10, 0.5, 0.8) });
        var (id, late) = (Filed.Id, Reading(26, daysAgo: 20));
        double Import(int leftMm, string count) => _hall.Command("hall", "import", "cracks", "--hall", StoredHall.Id, "--json",
            _hall.Scratch.Write("list.csv", $"member,from,to,left,right,level\nG1,1,3,{leftMm},10,0.5\n")).Number(count);

        Assert.Equal([1, 1, 1], [Import(22, "already_there"), Import(24, "changed"), Import(24, "already_there")]);

        Assert.Equal((id, 0.8, 24), (Filed.Id, Filed.WidthMm, Filed.DepthLeftMm));
        Assert.Contains("has grown 4 mm deeper", Findings);
        Refused(Reading(23), "give the reason");
        Record(late);
        Assert.Equal([20, 26, 22, 24], History.Points.Select(point => point.Size.DepthLeftMm));
        Assert.Equal((0.8, 26), (Filed.WidthMm, Filed.DepthLeftMm));
    }

    [Fact]
    public void An_engineers_edit_stands_and_a_renamed_member_keeps_its_history()
    {
        Record(Reading(90, daysAgo: 400));
        Edit("depth_left_mm: 90", "depth_left_mm: 21");
        Edit("id: G1", "id: A1");

        Record(Reading(22));

        Assert.Equal([20, 90, 21, 22], History.Points.Select(point => point.Size.DepthLeftMm));
        Assert.Equal(22, Filed.DepthLeftMm);
    }

    [Fact]
    public void A_reading_joins_the_open_inspection_and_is_kept_outside_a_signed_one()
    {
        var inspection = _hall.Write(new InspectionOpened(InspectionKind.Inspection, Today)).Number;
        Assert.Empty(Record(Reading(21)).Notes);
        _hall.Write(new InspectionSigned(inspection, InspectionKind.Inspection, Today, "Sound."));
        var late = Reading(22) with { Inspection = inspection };

        Assert.All([Record(late), Record(late)], receipt => Assert.Contains("outside that inspection", receipt.Notes.Single().En));

        Assert.Equal([inspection, null], _hall.Book.All<CrackMeasured>().Select(entry => entry.Record.Inspection));
        Assert.Equal(22, Filed.DepthLeftMm);
    }

    [Fact]
    public void Another_structure_takes_cracks_too()
    {
        using var other = new StoredHall(new() { Member = TestHall.CarriesOne });

        other.Portfolio.RecordCrack(StoredHall.As(Role.Inspector), StoredHall.Id, new("1", "G1", "", Today, new(40, 42, 120, 80)));

        Assert.Equal(0, other.Assess().Snow.Limit.AdmissibleKnM2);
    }

    [Fact]
    public void What_cannot_be_right_is_refused_with_its_remedy()
    {
        var good = Reading(25);

        Refused(good with { Size = new(3, 1, 25, 10) }, "two ends");
        Refused(good with { Size = new(1, 19, 25, 10) }, "from 0 to 18 m");
        Refused(good with { Size = new(1, 3, 201, 10) }, "from 0 to 200 mm");
        Refused(good with { Size = new(1, 3, double.NaN, 10) }, "from 0 to 200 mm");
        Refused(good with { Size = new(1, 3, 25, 10, 50) }, "100 %");
        Refused(good with { Size = new(1, 3, 25, 10, 0.5, -1) }, "crack's width");
        Refused(good with { CrackId = "", Size = new(5, 6, 0, 0) }, "at least one side");
        Refused(good with { Day = Today.AddDays(2) }, "future");
        Refused(good with { Member = "G9" }, "no member 'G9'");
        Refused(good with { CrackId = "gone" }, "record it as a new one");
        Refused(good with { ReadingId = "" }, "no proper id");
        Refused(good, "no JPEG", new Upload("a.jpg", "<svg onload=''/>"u8.ToArray()));
        Refused(good, "no JPEG", new Upload("a.jpg", Jpeg[..^2]));
        Refused(good, "no JPEG", new Upload("a.jpg", [0xFF, 0xD8, 0xFF, 0xE0, 0, 2, 1, 2, 3, 4, 0xFF, 0xD9]));
        Refused(good, "up to 2 MB", new Upload("a.jpg", [.. Jpeg, .. new byte[2 << 20], 0xFF, 0xD9]));
        Refused(good, "up to 6 photos", [.. Enumerable.Repeat(new Upload("a.jpg", Jpeg), 7)]);
        Assert.Contains("role inspector", Assert.Throws<InputException>(() => _hall.Portfolio.RecordCrack(StoredHall.As(Role.Viewer), StoredHall.Id, good)).Message);
    }

    private CrackMeasured Reading(double leftMm, int daysAgo = 0) => new($"{Guid.NewGuid()}", Member.Id, History.Id, Today.AddDays(-daysAgo), new(1, 3, leftMm, 10, 0.5));

    private CrackReceipt Record(CrackMeasured reading, params Upload[] photos) => _hall.Portfolio.RecordCrack(StoredHall.As(Role.Inspector), StoredHall.Id, reading, photos);

    private void Edit(string old, string text) => _hall.Portfolio.Add(Person.AtTerminal, "hall.yaml", _hall.Book.Revision.Text.Replace(old, text), mayDrop: true);

    private void Refused(CrackMeasured reading, string remedy, params Upload[] photos)
    {
        var entries = _hall.Book.Entries.Count;
        Assert.Contains(remedy, Assert.Throws<InputException>(() => Record(reading, photos)).Message);
        Assert.Equal(entries, _hall.Book.Entries.Count);
    }
}
