using System.Collections.Concurrent;
using System.Diagnostics;
using HallMonitor.Core;
using HallMonitor.Core.Access;
using HallMonitor.Core.Alarms;
using HallMonitor.Core.Book;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Observed;
using HallMonitor.Core.Outbox;
using HallMonitor.Core.Watching;
using HallMonitor.Ingest.Weather;
using HallMonitor.Outbox;
using HallMonitor.Protocol.Input;
using HallMonitor.Storage;
using HallMonitor.Web.Reports;
using Hangfire;

namespace HallMonitor.Jobs;

/// <summary>What the jobs do. Each finds its work in the databases, so running one too often or too late does no harm.</summary>
internal sealed class Chores
{
    public const int UsualBurstDays = 365;

    private static readonly TimeSpan BetweenPulses = TimeSpan.FromSeconds(20);
    private static readonly AsyncLocal<Chore?> Running = new();

    private readonly DataFolder _data;
    private readonly Action<string> _log;
    private readonly Watcher _watcher;
    private readonly Courier _courier;
    private readonly WeatherRounds? _weather;
    private readonly Reminders _reminders;
    private readonly MonthlyReport _report;
    private readonly ConcurrentDictionary<Chore, SemaphoreSlim> _turns = [];
    private readonly ConcurrentDictionary<Chore, DateTime> _pulses = [];
    private readonly ConcurrentDictionary<string, string> _logged = [];

    public Chores(DataFolder data, MailServer? mail, Action<string> log, OpenMeteo? weather = null)
    {
        (_data, _log, data.PostOffice.SendsMail) = (data, log, mail is not null);
        Desk = new(data.Portfolio, data.People, data.PostOffice);
        Overview = new(data.Portfolio, data.Summaries, data.Cache);
        _watcher = new(data.Portfolio, data.Summaries, Desk, log);
        _courier = new(data.PostOffice.Store, data.Clock, new Carrier(data.PostOffice.Store, mail, data.Clock).SendAsync, log);
        _weather = weather is null ? null : new(data.Portfolio, weather, log);
        _reminders = new(data.Portfolio, data.People, data.PostOffice);
        _report = new(data.Portfolio, Overview, data.People, data.PostOffice, AssessmentPdf);
    }

    /// <summary>The one that the caller is part of, for the log.</summary>
    public static Chore? Current => Running.Value;

    public AlarmDesk Desk { get; }

    public Overview Overview { get; }

    public int KeepsBurstsDays { get; init; } = UsualBurstDays;

    private IEnumerable<HallBook> Books => _data.Portfolio.ReadableBooks(Person.Program);

    /// <summary>It does nothing while the run before is still at work, so runs do not pile up.</summary>
    [JobDisplayName("{0}")]
    public async Task RunAsync(Chore chore, CancellationToken cancellation)
    {
        var (turns, started) = (_turns.GetOrAdd(chore, _ => new(chore.MostAtOnce())), Stopwatch.GetTimestamp());
        if (!await turns.WaitAsync(0, cancellation))
            return;
        try
        {
            Running.Value = chore;
            using var turn = chore.RunsAlone() ? _data.Cache.TryTakeTurn(chore.Kebab()) : null;
            if (turn is null && chore.RunsAlone())
                return;
            if (chore == Chore.Deliver)
                await _courier.DeliverAsync(cancellation);
            else if (chore == Chore.FetchWeather)
                await (_weather?.RunAsync(cancellation) ?? Task.CompletedTask);
            else
                Work(chore)(new(_data.Cache, () => Pulse(chore), cancellation));
            Pulse(chore);
            Metrics.Ran(chore.Kebab(), Stopwatch.GetElapsedTime(started), hasFailed: false);
            _logged.TryRemove($"The job {chore}", out _);
        }
        catch (Exception e) when (!cancellation.IsCancellationRequested)
        {
            Metrics.Ran(chore.Kebab(), Stopwatch.GetElapsedTime(started), hasFailed: true);
            Warn($"The job {chore}", e);
            throw;
        }
        finally
        {
            turns.Release();
        }
    }

    private Action<Pass> Work(Chore chore) => chore switch
    {
        Chore.WatchSnow => _watcher.WatchSnow,
        Chore.AssessChanged => _watcher.AssessChanged,
        Chore.AssessHourly => _watcher.AssessDue,
        Chore.IdentifyModes => pass => EachHall(pass, Books.Where(book => Recordings.SensorsOf(book.Hall).Count > 0), "modes", "Identifying the modes of",
            hall => _data.Modes.Update(_data.Portfolio.Get(hall), pass.Cancellation)),
        Chore.ExpireBursts => pass => EachHall(pass, Books, "modes", "Erasing old bursts of",
            hall => _data.Modes.Expire(_data.Portfolio.Get(hall), TimeSpan.FromDays(KeepsBurstsDays), pass.Cancellation)),
        Chore.Escalate => pass => EachHall(pass, Books.Where(book => Alarm.OpenIn(book).Exists(alarm => alarm.EscalatesAt <= _data.Portfolio.Now)), "escalate", "Escalating for", Desk.Escalate),
        Chore.Remind => pass => EachHall(pass, _data.PostOffice.SendsMail ? Books : [], "remind", "Reminding for", _reminders.Send),
        _ => Report,
    };

    private void EachHall(Pass pass, IEnumerable<HallBook> books, string task, string doing, Action<string> work) =>
        pass.Share(books.Select(book => book.Hall.Id), task, hall => Try($"{doing} hall {hall}", () => work(hall), pass.Cancellation));

    private void Report(Pass pass)
    {
        foreach (var account in _data.People.Store.Accounts().TakeWhile(_ => !pass.Cancellation.IsCancellationRequested))
        {
            Try($"The report for account {account.Id}", () => _report.Send(account, pass.Cancellation), pass.Cancellation);
            Pulse(Chore.Report);
        }
    }

    private void Try(string what, Action work, CancellationToken cancellation)
    {
        try
        {
            work();
        }
        catch (Exception e) when (!cancellation.IsCancellationRequested)
        {
            Warn(what, e);
        }
    }

    private void Pulse(Chore chore)
    {
        if ((_data.Portfolio.Now - _pulses.GetValueOrDefault(chore)).Duration() < BetweenPulses)
            return;
        _data.Cache.Pulse(chore.Kebab(), _pulses[chore] = _data.Portfolio.Now);
    }

    /// <summary>Empty if it cannot be made: the report goes without it.</summary>
    private byte[] AssessmentPdf(Hall hall, Language language)
    {
        try
        {
            return AssessmentReport.Pdf(_data.Portfolio.Assess(hall), _data.Portfolio.Now, language);
        }
        catch (Exception e)
        {
            Warn($"The PDF of hall {hall.Id}", e);
            return [];
        }
    }

    /// <summary>Once, and not at every run.</summary>
    private void Warn(string what, Exception e)
    {
        if (Failures.Explain(e).En is var why && _logged.GetValueOrDefault(what) != why)
            _log($"warning: {what} failed: {_logged[what] = why}");
    }
}
