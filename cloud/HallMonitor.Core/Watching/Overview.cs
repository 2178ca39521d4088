using HallMonitor.Core.Access;
using HallMonitor.Core.Assessment;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Snow;
using HallMonitor.Protocol.Input;

namespace HallMonitor.Core.Watching;

/// <summary>A hall's summary as it may be shown at this moment.</summary>
/// <param name="Doubt">Why it may no longer hold. Its warnings then stand, and its ok does not.</param>
/// <param name="IsWatched">False if it has failed to be assessed, or not been tried for too long.</param>
internal sealed record HallRow(HallSummary Summary, Phrase? Doubt, bool IsWatched)
{
    /// <summary>Of two at watch, the other is the forecast, which names the day.</summary>
    public Verdict Now => Doubted(Summary.Sensors is { } other && (other.Status > Summary.Snow.Status || (other.Status, Summary.Snow.Status) is (Status.Watch, Status.Watch)) ? other : Summary.Snow);

    public Verdict Structure => Doubted(Summary.Structure);

    public Verdict Worst => Structure.Status > Now.Status ? Structure : Now;

    /// <summary>An alarm may outlast its finding, where the readings have gone missing.</summary>
    public Status Status => Summary.Alarms.Select(alarm => alarm.Status).Append(Worst.Status).Max();

    /// <summary>Null if either the snow or the limit is not known.</summary>
    public double? HeadroomKgM2 => Doubt is null && Summary.Limit.AdmissibleKnM2 - Summary.SnowUpperKnM2 is { } knM2 ? Math.Floor(knM2 / SnowWater.KnM2PerMm) : null;

    public Phrase Headroom => HeadroomKgM2 switch
    {
        null => Status.Unknown.Words(),
        <= 0 => T("none", "keine"),
        var kgM2 => (Summary.Limit.Uncertain.Count > 0 ? T("at most ", "höchstens ") : Empty) + T($"{kgM2:0} kg/m²"),
    };

    public Phrase NextInspection => Summary.NextInspection switch
    {
        null => Status.Unknown.Words(),
        { Last: null } => T("none on record", "keine erfasst"),
        var next => Summary.IsInspectionOverdue ? T($"overdue since {next.Due}", $"überfällig seit {next.Due}") : T($"{next.Due}"),
    };

    private Verdict Doubted(Verdict verdict) => Doubt is null || verdict.Status > Status.Unknown ? verdict : new(Status.Unknown, Doubt, Empty);
}

/// <summary>All halls at once, from their summaries. It assesses nothing.</summary>
internal sealed class Overview(Portfolio portfolio, ISummaryStore summaries, IJobStore jobs)
{
    public const string SnowJob = "watch-snow";

    /// <summary>A job that runs every few seconds counts as dead after this.</summary>
    public static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(5);

    public static HallSummary NoSummary(Portfolio portfolio, string id)
    {
        try
        {
            var hall = portfolio.Get(id);
            return HallSummary.None(id, hall.Name, hall.Simulated);
        }
        catch (InputException)
        {
            return HallSummary.None(id, id, simulated: false);
        }
    }

    /// <summary>Those in which the person has the role, the worst first.</summary>
    public List<HallRow> For(Person person, Role role = Role.Viewer)
    {
        var (known, marks, isWatchDown) = (summaries.All(), portfolio.Readings.Marks(), IsSnowWatchDown());
        return
        [
            .. from book in portfolio.Books.LastNumbers()
               where person.May(role, book.Key)
               let row = RowOf(known.GetValueOrDefault(book.Key) ?? NoSummary(portfolio, book.Key), book.Value, marks.GetValueOrDefault(book.Key, ReadingMarks.None), isWatchDown)
               orderby row.Status descending, row.Now.Status descending, row.Structure.Status descending, row.Summary.Name.ToUpperInvariant(), row.Summary.Hall
               select row,
        ];
    }

    public HallRow Of(string hall) => RowOf(summaries.Of(hall) ?? NoSummary(portfolio, hall), portfolio.Books.LastNumber(hall), portfolio.Readings.Marks(hall), IsSnowWatchDown());

    public bool IsTooOld(HallSummary summary) => (portfolio.Now - summary.At).Duration() > 2 * Watcher.Round;

    private bool IsSnowWatchDown() => portfolio.Now - jobs.Pulses().GetValueOrDefault(SnowJob) > LongestSilence;

    private HallRow RowOf(HallSummary summary, int lastEntry, ReadingMarks marks, bool isWatchDown) =>
        new(summary, Doubt(summary, lastEntry, marks, isWatchDown), summary.Fault is null && !IsTooOld(summary));

    private Phrase? Doubt(HallSummary summary, int lastEntry, ReadingMarks marks, bool isWatchDown) =>
        summary.Fault is { } fault ? T($"This hall cannot be assessed: {fault}", $"Diese Halle lässt sich nicht bewerten: {fault}")
        : summary.At == default ? T("This hall has not been assessed yet.", "Diese Halle wurde noch nicht bewertet.")
        : IsTooOld(summary) ? T("The last assessment is over two hours old.", "Die letzte Bewertung ist über zwei Stunden alt.")
        : summary.Basis.IsBehind(lastEntry, marks) ? T("This hall has changed, and is being assessed again.", "Diese Halle hat sich geändert und wird neu bewertet.")
        : isWatchDown && summary.Glance?.IsBehind(marks, portfolio.Now) == true
            ? T("The snow readings are new or overdue, and no job is running to look at them.", "Die Schneemesswerte sind neu oder überfällig, und kein Dienst läuft, der sie auswertet.")
        : null;
}
