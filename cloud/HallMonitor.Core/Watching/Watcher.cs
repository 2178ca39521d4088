using System.Diagnostics;
using HallMonitor.Core.Access;
using HallMonitor.Core.Alarms;
using HallMonitor.Core.Assessment;
using HallMonitor.Core.Assessment.Checkpoints;
using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Core.Book;
using HallMonitor.Core.Inspections;
using HallMonitor.Core.Observed;
using HallMonitor.Core.Readings;
using HallMonitor.Protocol;
using HallMonitor.Protocol.Input;

namespace HallMonitor.Core.Watching;

/// <summary>
/// Keeps the summaries, the alarms and the books up to date. It remembers nothing: each pass finds its work in the stores.
/// The passes run side by side, so that a long one never keeps the snow waiting. Any number of processes share a pass, hall by hall.
/// </summary>
internal sealed class Watcher(Portfolio portfolio, ISummaryStore summaries, AlarmDesk desk, Action<string> log)
{
    public static readonly TimeSpan Round = TimeSpan.FromHours(1);

    private static readonly TimeSpan AfterFault = TimeSpan.FromMinutes(2);

    /// <summary>Halls with new snow readings, or with ones that have just grown too old. It leaves full assessments to the next pass, since snow falls on all halls at once.</summary>
    public void WatchSnow(Pass pass)
    {
        var (known, marks, lastEntries) = (summaries.All(), portfolio.Readings.Marks(), portfolio.Books.LastNumbers());
        bool NeedsAGlance(HallSummary? summary, ReadingMarks ofHall) => summary is { Fault: null, Glance: { } last }
            && (last.IsBehind(ofHall, portfolio.Now) || (lastEntries.GetValueOrDefault(summary.Hall) > last.LastEntry
                && portfolio.Readable(summary.Hall)?.All<SnowRecord>().Any(entry => entry.Number > last.LastEntry) == true));

        // The turn's name changes each minute, so a worker that hangs with a hall in hand does not keep the others from its snow.
        var task = $"snow/{portfolio.Now:HHmm}";
        pass.Share(known.Values.Where(summary => NeedsAGlance(summary, marks.GetValueOrDefault(summary.Hall, ReadingMarks.None))).Select(summary => summary.Hall), task, hall =>
        {
            if (summaries.Of(hall) is var summary && NeedsAGlance(summary, portfolio.Readings.Marks(hall)))
                Guarded(hall, () => Glance(summary!));
        });

        // A hall that was never assessed has no limit yet, so the one with the most snow jumps the queue.
        var unassessed = lastEntries.Keys.Except(known.Keys).Select(hall => (Hall: hall, KnM2: LastSnowKnM2(hall, marks.GetValueOrDefault(hall, ReadingMarks.None))));
        AssessEach(pass, known, unassessed.Where(each => each.KnM2 > 0).OrderByDescending(each => each.KnM2).Take(1).Select(each => each.Hall));
    }

    /// <summary>Halls that are new, whose book, imports or snow have changed, or whose silent sensors are heard again; and those that a short outage of the store has left out.</summary>
    public void AssessChanged(Pass pass)
    {
        var (known, marks) = (summaries.All(), portfolio.Readings.Marks());
        bool HasJustFailed(HallSummary summary) => summary.IsFaultOfStore && portfolio.Now - summary.FaultSince < AfterFault;
        var isBack = known.Values.Any(HasJustFailed) && StoreAnswers();
        AssessEach(pass, known,
            from book in portfolio.Books.LastNumbers()
            let summary = known.GetValueOrDefault(book.Key)
            let ofHall = marks.GetValueOrDefault(book.Key, ReadingMarks.None)
            where summary is not { Basis: var basis } || basis.IsBehind(book.Value, ofHall) || basis.AwaitedMessages != ofHall.Of(basis.Awaited) || (isBack && HasJustFailed(summary))
            select book.Key);
    }

    /// <summary>Halls whose hour is up, or that have new weather or modes. A summary from the future means that the clock was set back.</summary>
    public void AssessDue(Pass pass)
    {
        var (known, weather, modes) = (summaries.All(), StoredWeather.Changed(portfolio.Observations), StoredModes.Revisions(portfolio.Observations));
        AssessEach(pass, known,
            from summary in known.Values
            where (portfolio.Now - summary.At).Duration() >= (summary.Fault is null ? Round : AfterFault)
                || (summary.Fault is null && (summary.Basis.Weather, summary.Basis.Modes) != (weather.GetValueOrDefault(summary.Hall), modes.GetValueOrDefault(summary.Hall)))
            orderby summary.At
            select summary.Hall);
    }

    /// <summary>Leaves out those that another has assessed since they were picked. If they still need it, the next pass picks them again.</summary>
    private void AssessEach(Pass pass, IReadOnlyDictionary<string, HallSummary> known, IEnumerable<string> halls) => pass.Share(halls, "assess", hall =>
    {
        if (summaries.Of(hall)?.At == known.GetValueOrDefault(hall)?.At)
            Guarded(hall, () => Assess(hall));
    });

    private bool StoreAnswers()
    {
        try
        {
            portfolio.Readings.Probe();
            return true;
        }
        catch (Exception e) when (Failures.IsOfStore(e))
        {
            return false;
        }
    }

    private void Glance(HallSummary summary)
    {
        while (true)
        {
            var (book, marks, last) = (portfolio.Book(summary.Hall), portfolio.Readings.Marks(summary.Hall), summary.Glance!);
            var seen = new Replay(portfolio, book, marks, portfolio.Now).AssessSnow(summary.Limit);
            var mark = GlanceMark.Of(seen, book, marks);
            var hasChanged = (mark.Status, mark.Fresh) != (last.Status, last.Fresh) || mark.Status > summary.Snow.Status;

            // The stored limit raises no alarm once the hall has been revised.
            var warns = hasChanged && mark.Status >= Status.Watch && book.Revision.Entry.Number <= summary.Basis.LastEntry;
            if (warns && AlarmRules.SnowWarning(seen, book) is { } warning && desk.TryWrite(Person.Program, book, warning) is null)
                continue;
            var shown = warns || (!hasChanged && mark.Status == summary.Snow.Status) ? summary with { Snow = seen.Now, SnowUpperKnM2 = seen.Snow.Load?.UpperKnM2 } : summary;
            summaries.Put(shown with { Glance = mark, Basis = summary.Basis with { HasSnowChanged = hasChanged || summary.Basis.HasSnowChanged } });
            return;
        }
    }

    private void Assess(string hall)
    {
        var (weather, modes) = (StoredWeather.Changed(portfolio.Observations, hall), StoredModes.State(portfolio.Observations, hall).Revision);
        HallSummary? summary;
        do
        {
            summary = TryAssess(hall);
        }
        while (summary is null);
        summaries.Put(summary with { Basis = summary.Basis with { Weather = weather, Modes = modes } });
    }

    /// <summary>Null if the book has changed under it. The book is read before the readings, so a worker with old readings cannot undo another's alarm.</summary>
    private HallSummary? TryAssess(string hall)
    {
        var (book, marks, started) = (portfolio.Book(hall), portfolio.Readings.Marks(hall), Stopwatch.GetTimestamp());
        var replay = new Replay(portfolio, book, marks, portfolio.Now);
        var assessment = replay.Assess();
        var glance = GlanceMark.Of(assessment, book, marks);
        Metrics.Assessed(Stopwatch.GetElapsedTime(started), fromTheStart: assessment.WorkedOutFrom == default);

        // A special inspection is a finding itself, so the verdict is entered by the next try.
        List<BookRecord> calls = [.. SpecialInspections.CalledBy(assessment, book)];
        List<BookRecord?> records = [.. AlarmRules.Changes(assessment, book), .. calls, calls.Count == 0 ? Assessed.IfNew(assessment, book) : null];
        foreach (var record in records.OfType<BookRecord>())
        {
            if (desk.TryWrite(Person.Program, book, record) is not { } entry)
                return null;
            book = book with { Entries = [.. book.Entries, entry] };
        }

        replay.KeepCheckpoint();
        return calls.Count > 0 ? null : HallSummary.Of(assessment, book, marks) with { Glance = glance };
    }

    /// <summary>Roughly, from each sensor's newest reading alone, since all halls that wait are asked at every pass.</summary>
    private double? LastSnowKnM2(string hall, ReadingMarks marks)
    {
        try
        {
            return (
                from sensor in portfolio.Readable(hall)?.Hall.Sensors ?? []
                let newest = marks.Sensors.GetValueOrDefault(sensor.Id).Newest
                where sensor.Kind.MeasuresSnow() && newest is not null
                from reading in sensor.Calibrated(portfolio.Readings.Read(hall, sensor.Id, newest.Value))
                select (double?)SnowSource.RoughKnM2(sensor.Kind, reading.Value)).Max();
        }
        catch (Exception)
        {
            // It keeps its place in the queue, and its assessment will tell of the fault.
            return null;
        }
    }

    /// <summary>Whatever goes wrong with one hall becomes its summary, and the others go on.</summary>
    private void Guarded(string hall, Action work)
    {
        try
        {
            work();
        }
        catch (Exception e)
        {
            var (before, fault) = (summaries.Of(hall) ?? Overview.NoSummary(portfolio, hall), (e as InputException)?.Problem ?? Failures.Explain(e));
            if (before.Fault != fault)
                log($"warning: Hall {hall} cannot be assessed: {(e is InputException || Failures.IsOfStore(e) ? fault.En : e)}");
            var basis = new SummaryBasis(portfolio.Books.LastNumber(hall), portfolio.Readings.Marks(hall).Imports, [], 0);
            summaries.Put(before with { At = portfolio.Now, Fault = fault, FaultSince = before.FaultSince ?? portfolio.Now, IsFaultOfStore = Failures.IsOfStore(e), Basis = basis });

            // A moment may be a server's restart or a long lock. Any longer, and nobody is watching this roof.
            if (portfolio.Now - before.FaultSince >= AfterFault)
                desk.TellUnwatched(hall, before.Name, fault);
        }
    }
}
