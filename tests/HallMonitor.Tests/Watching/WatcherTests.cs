using HallMonitor.Core.Access;
using HallMonitor.Core.Assessment;
using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Core.Book;
using HallMonitor.Core.Inspections;
using HallMonitor.Core.Readings;
using HallMonitor.Core.Watching;
using HallMonitor.Jobs;
using HallMonitor.Tests.Core.Assessment;

namespace HallMonitor.Tests.Watching;

public class WatcherTests
{
    [Fact]
    public async Task A_summary_that_is_missing_behind_or_old_is_never_ok()
    {
        using var hall = new WatchedHall();
        async Task IsUnknownUntilWatched(string because)
        {
            Assert.Equal((Status.Unknown, Status.Unknown, null), (hall.Row.Now.Status, hall.Row.Structure.Status, hall.Row.HeadroomKgM2));
            Assert.Contains(because, hall.Row.Worst.Sentence.En);
            await hall.Watch();
            Assert.Equal(Status.Ok, hall.Row.Status);
        }

        await IsUnknownUntilWatched("not been assessed");
        hall.Stored.Write(new Note("Gutters cleaned."));
        await IsUnknownUntilWatched("has changed");
        hall.Stored.Import("t", new Reading(TestHall.Now.AddMinutes(-1), 20));
        await IsUnknownUntilWatched("has changed");
        hall.Stored.Clock.Advance(TimeSpan.FromHours(2.1));
        await IsUnknownUntilWatched("two hours old");
    }

    [Fact]
    public async Task New_snow_moves_the_headroom_without_a_full_assessment_and_the_watch_comes_to_rest()
    {
        using var hall = new WatchedHall();
        await hall.Watch();

        await hall.Weigh(0.2);
        await hall.Watch();

        // (1 − 1.1 · 0.2) kN/m² / 9.81 m/s² = 79.5 kg/m²
        Assert.Equal((79, TestHall.Now), (hall.Row.HeadroomKgM2, hall.Row.Summary.At));
        Assert.Equal(["hall-changed", "assessed"], hall.Stored.Book.Entries.Select(entry => entry.Kind));
    }

    [Fact]
    public async Task Snow_raises_and_worsens_its_alarm_without_waiting_for_a_full_assessment()
    {
        using var hall = new WatchedHall();
        await hall.Watch();

        hall.Send("scale", 0.6, secondsAhead: 1);
        hall.Stored.Clock.Advance(TimeSpan.FromMinutes(1));
        await hall.Do(Chore.WatchSnow);
        Assert.Equal(("raised", Status.Watch), (hall.Story(FindingKind.Snow), hall.Row.Status));
        hall.Stored.Write(new SnowMeasured(hall.Stored.Now, null, 90));
        await hall.Do(Chore.WatchSnow);
        Assert.Equal(("raised worsened", TestHall.Now), (hall.Story(FindingKind.Snow), hall.Row.Summary.At));
        await hall.Watch();

        Assert.Equal(["Alarm: watch (Snow) – test", "Alarm worsened: act (Snow) – test"], hall.Subjects);
        Assert.Null(hall.Row.Doubt);
    }

    [Fact]
    public async Task Of_halls_that_were_never_assessed_the_one_with_the_most_snow_comes_first()
    {
        using var hall = new WatchedHall(WatchedHall.Plain().With("scale", TestHall.Hourly(1, _ => 0.9)));
        var (light, _) = hall.Data.Portfolio.Add(Person.AtTerminal, "hall.yaml", WatchedHall.Plain().Yaml.Replace("id: test", "id: light"));
        hall.Data.Portfolio.Import(light, ["light.csv"], [new("scale", new(TestHall.Now, 0.1))]);

        await hall.Do(Chore.WatchSnow);

        Assert.Equal("raised", hall.Story(FindingKind.Snow));
        Assert.Equal([StoredHall.Id], hall.Data.Summaries.All().Keys);
    }

    [Fact]
    public async Task A_worker_that_hangs_with_a_hall_in_hand_does_not_keep_others_from_its_snow()
    {
        using var hall = new WatchedHall();
        await hall.Watch();
        await hall.Weigh(0.2);
        hall.Send("scale", 0.3, secondsAhead: 1);
        using var hanging = new NeverLetsGo(hall.Data.Cache);
        new Watcher(hall.Data.Portfolio, hall.Data.Summaries, hall.Chores.Desk, hall.Log.Enqueue).WatchSnow(new(hanging, () => { }, CancellationToken.None));

        hall.Stored.Clock.Advance(TimeSpan.FromMinutes(1));
        hall.Send("scale", 0.9);
        await hall.Do(Chore.WatchSnow);

        Assert.Equal("raised", hall.Story(FindingKind.Snow));
    }

    [Fact]
    public async Task A_limit_that_a_revision_has_outdated_raises_no_alarm()
    {
        using var hall = new WatchedHall();
        await hall.Watch();
        hall.Change(WatchedHall.Plain() with { Member = "shape: other, width_mm: 200, admissible_snow_kn_m2: 2" });

        await hall.Weigh(0.9);

        Assert.Equal("", hall.Story(FindingKind.Snow));
    }

    [Fact]
    public async Task A_reading_from_a_clock_that_is_ahead_counts_when_its_time_has_come()
    {
        using var hall = new WatchedHall();
        await hall.Watch();
        hall.Send("scale", 0.9, secondsAhead: 20);
        await hall.Do(Chore.WatchSnow);

        hall.Stored.Clock.Advance(TimeSpan.FromSeconds(21));
        await hall.Do(Chore.WatchSnow);

        Assert.Equal("raised", hall.Story(FindingKind.Snow));
    }

    [Fact]
    public async Task Snow_measured_by_hand_raises_the_alarm_and_calls_a_special_inspection()
    {
        using var hall = new WatchedHall(WatchedHall.Plain() with { SnowSensor = "{id: rain, kind: precipitation}" });
        await hall.Watch();

        hall.Stored.Write(new SnowMeasured(hall.Stored.Now, null, 90));
        await hall.Do(Chore.AssessChanged);

        Assert.Equal(Status.Act, hall.Alarm(FindingKind.Snow).Status);
        Assert.Equal((Status.Act, Status.Unknown, new DateOnly(2026, 2, 19)), (hall.Row.Now.Status, hall.Row.Structure.Status, hall.Row.Summary.NextInspection!.Due));
        Assert.Null(hall.Row.Doubt);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("last_inspection: 2026-01-18", false)]
    public async Task Heavy_snow_that_is_gone_when_its_readings_arrive_is_no_alarm_but_calls_one_special_inspection(string hallKeys, bool isCalled)
    {
        using var hall = new WatchedHall(WatchedHall.Plain(hallKeys).With("scale", TestHall.Hourly(10, days => days is > 4 and < 6 ? 0.9 : 0, wobble: 0)));

        await hall.Watch();
        await hall.Watch(1);

        Assert.Equal("", hall.Story(FindingKind.Snow));
        Assert.Equal(isCalled ? [true] : [], hall.Stored.Book.All<SpecialInspectionCalled>().Select(call => call.Record.Reason.En.Contains("99 %")));
    }

    [Fact]
    public async Task The_verdict_is_entered_when_it_changes_and_once_a_month()
    {
        using var hall = new WatchedHall();

        foreach (var hours in new[] { 0, 1, 7, 24, 12 * 24, 24 })
            await hall.Watch(hours);

        Assert.Equal([(20, Status.Ok), (20, Status.Unknown), (2, Status.Unknown)], hall.Stored.Book.All<Assessed>().Select(entry => (entry.Time.Day, entry.Record.Now.Status)));
    }

    [Fact]
    public async Task A_hall_that_cannot_be_assessed_is_unknown_and_stops_no_other()
    {
        using var hall = new WatchedHall();
        await hall.Watch();
        hall.Data.Portfolio.Books.TryAdd([new(StoredHall.Id, 3, TestHall.Now, "", "of-a-later-release", "{}", null, "")], []);
        hall.Data.Portfolio.Add(Person.AtTerminal, "hall.yaml", WatchedHall.Plain().Yaml.Replace("id: test", "id: whole"));

        await hall.Watch();
        Assert.Empty(hall.Subjects);
        await hall.Watch(0.1);
        await hall.Watch(0.1);

        Assert.Equal(Status.Unknown, hall.Row.Status);
        Assert.Contains("Entry 3 of the book of hall test cannot be read", hall.Row.Worst.Sentence.En);
        Assert.Null(hall.Chores.Overview.Of("whole").Doubt);
        Assert.Equal(["whole"], InspectionPlan.Of(hall.Data.Portfolio, Person.Program).Select(plan => plan.Hall.Id));
        Assert.Equal(["Not being watched – test"], hall.Subjects);
    }

    [Fact]
    public async Task People_see_only_their_halls_the_worst_first()
    {
        using var hall = new WatchedHall();
        hall.Data.Portfolio.Add(Person.AtTerminal, "hall.yaml", WatchedHall.Plain().Yaml.Replace("id: test", "id: unread"));
        hall.Data.Portfolio.Add(Person.AtTerminal, "hall.yaml", WatchedHall.Plain().Yaml.Replace("id: test", "id: weak").Replace("admissible_snow_kn_m2: 1.0", "admissible_snow_kn_m2: 0.5"));

        await hall.Watch();

        Assert.Equal(["weak", "unread", "test"], hall.Chores.Overview.For(Person.Program).Select(row => row.Summary.Hall));
        Assert.Equal(["test"], hall.Chores.Overview.For(StoredHall.As(Role.Viewer)).Select(row => row.Summary.Hall));
    }

    /// <summary>Takes each turn, and does no work.</summary>
    private sealed class NeverLetsGo(IJobStore jobs) : IJobStore, IDisposable
    {
        private readonly List<IDisposable?> _held = [];

        public IDisposable? TryTakeTurn(string name)
        {
            _held.Add(jobs.TryTakeTurn(name));
            return null;
        }

        public IReadOnlyDictionary<string, DateTime> Pulses() => jobs.Pulses();

        public void Pulse(string job, DateTime time) => jobs.Pulse(job, time);

        public void Dispose() => _held.ForEach(turn => turn?.Dispose());
    }
}
