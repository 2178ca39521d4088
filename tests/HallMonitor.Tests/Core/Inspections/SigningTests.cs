using HallMonitor.Core.Access;
using HallMonitor.Core.Assessment;
using HallMonitor.Core.Book;
using HallMonitor.Core.Damages;
using HallMonitor.Core.Inspections;
using HallMonitor.Tests.Core.Assessment;
using static HallMonitor.Tests.Core.Inspections.Inspecting;

namespace HallMonitor.Tests.Core.Inspections;

public class SigningTests : IDisposable
{
    private readonly StoredHall _hall = new(new("last_inspection: null"));

    public void Dispose() => _hall.Dispose();

    [Fact]
    public void An_acceptance_does_not_hide_a_defect_that_is_noted_later()
    {
        _hall.Edit(_hall.Book.Revision.Text + "\naccepted: [{finding: inspection, status: watch, until: 2027-01-01, by: Demo engineer, reason: the lift comes in spring}]");

        _hall.Write(new ItemAnswered(_hall.Begin(), 2, Answer.Defect) { Note = "A bolt is missing." });

        Assert.Equal("Inspection Watch", _hall.Assess().Alarms());
    }

    [Fact]
    public void Signing_needs_every_answer_a_note_on_each_defect_and_a_conclusion()
    {
        var number = _hall.Begin();
        _hall.Write(new ItemAnswered(number, 2, Answer.Defect));
        Assert.Contains("Still open: 1, 3, 4", _hall.Refusal(_hall.Report(number).Signature("Fine.")));
        Assert.Contains("missing at: 2.", _hall.Refusal(_hall.Report(_hall.Fill(number)).Signature("Fine.")));
        _hall.Write(new ItemAnswered(number, 2, Answer.InOrder));
        Assert.Contains("conclusion", _hall.Refusal(_hall.Report(number).Signature(" ")));
        Assert.Contains("no item 99", _hall.Refusal(new ItemAnswered(number, 99, Answer.InOrder)));

        _hall.Sign(number);

        Assert.Equal(("Test Owner", TestHall.Now), (_hall.Report(number).Signed!.Author, _hall.Report(number).Signed!.Time));
        Assert.Equal("", _hall.Assess().Alarms());
    }

    [Fact]
    public void Nobody_signs_what_they_have_not_seen_or_as_another_kind_or_above_their_role()
    {
        var number = _hall.Fill(_hall.Begin(InspectionKind.InDepth));
        var seen = _hall.Report(number).Signature("Fine.");
        Assert.Contains("role engineer", _hall.Refusal(seen, Role.Inspector));
        Assert.Contains("Sign it as that", _hall.Refusal(seen with { Kind = InspectionKind.Inspection }, Role.Inspector));
        Assert.Contains("role inspector", _hall.Refusal(new ItemAnswered(number, 1, Answer.InOrder), Role.Viewer));

        _hall.Write(new ItemAnswered(number, 1, Answer.NotAccessible));

        Assert.Contains("meanwhile", _hall.Refusal(seen));
    }

    [Fact]
    public void A_signed_inspection_takes_nothing_more_but_corrections()
    {
        var number = _hall.Sign(_hall.Begin());
        var report = _hall.Report(number);
        BookRecord[] changes =
        [
            new ItemAnswered(number, 1, Answer.Defect, "Late."), new ItemDocumented(number, 1, []), report.Signature("Again."), new InspectionWithdrawn(number, "Regret."),
            _hall.Damage(DamageClass.Decay) with { Inspection = number },
        ];

        Assert.All(changes, change => Assert.Contains("is signed", _hall.Refusal(change)));
        Assert.All([number, report.NewestEntry, report.Signed!.Number], entry => Assert.Contains("cannot be withdrawn", _hall.Refusal(new Note("Regret.", entry, Withdraws: true))));
        _hall.Write(new Note("It rained.", Corrects: number));
        Assert.Equal("It rained.", Assert.Single(report.Corrections(_hall.Book)).Record.Text);
    }

    [Fact]
    public void One_begun_by_mistake_is_withdrawn_with_its_answers()
    {
        var number = _hall.Begin();
        Assert.Contains("begun already", _hall.Refusal(new InspectionOpened(InspectionKind.Inspection, Today)));
        _hall.Write(new ItemAnswered(_hall.Fill(number), 1, Answer.Defect, "A crack."));

        _hall.Write(new InspectionWithdrawn(number, "The wrong hall."));

        Assert.Contains("withdrawn", _hall.Refusal(_hall.Report(number).Signature("Fine.")));
        Assert.Equal("Inspection Unknown", _hall.Assess().Alarms());
    }

    [Fact]
    public void An_inspection_that_saw_too_little_does_not_count()
    {
        _hall.Sign(_hall.Begin(), line => line.Number % 2 == 1 ? Answer.NotAccessible : Answer.InOrder);

        Assert.Null(_hall.Plan().LastLookedAt);
        Assert.StartsWith("No inspection is recorded", _hall.Assess().Structure.Sentence.En);
    }

    [Fact]
    public void A_part_of_the_structure_that_was_not_seen_stays_unknown_until_someone_competent_sees_it()
    {
        _hall.Sign(_hall.Begin(), line => line.Number == 1 ? Answer.NotAccessible : Answer.InOrder);
        _hall.Sign(_hall.Begin(InspectionKind.WalkThrough));
        _hall.Sign(_hall.Begin(day: Today.AddYears(-1)));
        Assert.Equal(Today, _hall.Plan().LastLookedAt);
        Assert.Equal("Inspection Unknown", _hall.Assess().Alarms());

        _hall.Sign(_hall.Begin(InspectionKind.Special), line => line.Item.Topic == Topic.Upkeep ? Answer.NotAccessible : Answer.InOrder);

        Assert.Equal("", _hall.Assess().Alarms());
    }

    [Fact]
    public void A_defect_is_a_finding_once_it_is_described_and_until_it_is_settled()
    {
        var number = _hall.Begin();
        _hall.Write(new ItemAnswered(number, 1, Answer.Defect));
        Assert.Equal("Inspection Unknown", _hall.Assess().Alarms());
        _hall.Write(new ItemAnswered(number, 1, Answer.Defect, "A wet patch."));
        Assert.Equal("Inspection Watch, Inspection Unknown", _hall.Assess().Alarms());
        _hall.Sign(number);
        Assert.Equal("G1: The inspection of 2026-01-20 noted a defect: A wet patch.", _hall.Assess().Structure.Sentence.En);

        _hall.Write(new DefectSettled(new(number, 1), "The leak is mended."));

        Assert.Equal("", _hall.Assess().Alarms());
        Assert.Contains("no open defect", _hall.Refusal(new DefectSettled(new(number, 1), "Again.")));
    }

    [Fact]
    public void A_defect_that_is_recorded_as_damage_gives_way_to_it_and_returns_if_that_is_withdrawn()
    {
        var defect = SignWithDefect();

        var damage = _hall.Write(_hall.Damage(DamageClass.Decay) with { Defect = defect });
        Assert.Equal("Damage Act", string.Join(", ", _hall.Assess().Findings.Where(f => f.Status >= Status.Watch).Select(f => $"{f.Kind} {f.Status}")));

        _hall.Write(new DamageWithdrawn(damage.Number, "The wrong member."));
        Assert.Equal("Inspection Watch", _hall.Assess().Alarms());
    }

    [Theory]
    [InlineData(true, "")]
    [InlineData(false, "Inspection Watch, Inspection Unknown")]
    public void The_next_inspection_takes_a_defect_over_and_ends_it_only_by_seeing_it(bool isSeen, string alarms)
    {
        var defect = SignWithDefect();
        var next = _hall.Fill(_hall.Begin(), line => line.Item.Defect == defect && !isSeen ? Answer.NotAccessible : Answer.InOrder);
        Assert.Equal("Inspection Watch", _hall.Assess().Alarms());

        _hall.Sign(next);

        Assert.Equal(alarms, _hall.Assess().Alarms());
    }

    private ItemKey SignWithDefect()
    {
        var number = _hall.Begin();
        _hall.Write(new ItemAnswered(number, 1, Answer.Defect, "A wet patch."));
        return new(_hall.Sign(number), 1);
    }
}
