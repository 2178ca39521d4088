using HallMonitor.Core.Assessment.Checkpoints;
using HallMonitor.Core.Halls;
using HallMonitor.Protocol;

namespace HallMonitor.Core.Readings;

internal enum SensorState
{
    [Words("aktuell")] Fresh,
    [Words("keine Messwerte")] NoReadings,
    [Words("veraltet")] Stale,
    [Words("hängt")] Stuck,
    [Words("unmöglich")] Impossible,
}

/// <summary>What one sensor has told us up to a moment: calibrated, screened, and judged for its age.</summary>
internal sealed class SensorRecord
{
    /// <summary>Loggers are read out twice a year.</summary>
    public const double LoggerStaleH = 200 * 24;

    private readonly Past _past;

    /// <param name="firstValid">Where <paramref name="raw"/> lacks the sensor's early readings, as it does beside a checkpoint.</param>
    public SensorRecord(Sensor sensor, Reading[] raw, DateTime at, bool isLive, Past? past = null, DateTime? firstValid = null)
    {
        (Sensor, _past) = (sensor, past ?? Past.None);
        var count = raw.IndexFrom(at.AddTicks(1));
        var readings = sensor.Calibrated(count == raw.Length ? raw : raw[..count]);
        var flags = Screening.Flags(sensor.Kind, readings);
        Valid = Screening.Valid(readings, flags);
        Flagged = Screening.Flagged(flags).CountBy(i => flags[i]).ToDictionary();
        (FirstValid, NextReading) = (firstValid ?? (Valid is [var first, ..] ? first.Time : null), count < raw.Length ? raw[count].Time : null);
        Newest = readings.Length > 0 ? readings[^1] : null;

        var lastTimes = readings.TakeLast(6).Select(r => r.Time).ToList();
        var steps = lastTimes.Zip(lastTimes.Skip(1), (a, b) => b - a).Order().ToList();
        IsReadDaily = sensor.IsByHand || steps.Count == 0 || steps[(steps.Count - 1) / 2] >= TimeSpan.FromHours(20);
        StaleAfter = TimeSpan.FromHours(sensor.StaleAfterH
            ?? (sensor.Kind.MeasuresSnow() ? (IsReadDaily ? 36 : 6) : isLive || sensor.Kind == SensorKind.Precipitation ? 48 : LoggerStaleH));
        State = Newest is not { } newest ? SensorState.NoReadings
            : at - newest.Time > StaleAfter ? SensorState.Stale
            : flags[^1] switch { Flag.Impossible => SensorState.Impossible, Flag.Stuck => SensorState.Stuck, _ => SensorState.Fresh };
    }

    public Sensor Sensor { get; }

    public Reading[] Valid { get; }

    public DateTime? FirstValid { get; }

    /// <summary>The means of the valid readings, by UTC day.</summary>
    public SortedList<DateOnly, double> Daily => field ??= _past.Joined($"daily {Sensor.Id}", Valid.DailyMeans());

    /// <summary>A sender's clock may be a little ahead, and its reading counts only once its time has come.</summary>
    public DateTime? NextReading { get; }

    public IReadOnlyDictionary<Flag, int> Flagged { get; }

    /// <summary>Valid or not.</summary>
    public Reading? Newest { get; }

    /// <summary>Daily or more seldom, as by hand.</summary>
    public bool IsReadDaily { get; }

    public TimeSpan StaleAfter { get; }

    public SensorState State { get; }

    public bool IsFresh => State == SensorState.Fresh;

    /// <summary>The last time before the given one from which screening gives the same flags; null if there is none.</summary>
    public DateTime? RestartBefore(DateTime time)
    {
        var index = Valid.IndexFrom(time) - 1;
        while (index > 0 && Valid[index - 1].Value == Valid[index].Value && Screening.CanStick(Sensor.Kind, Valid[index].Value))
            index--;
        return index < 0 ? null : Valid[index].Time;
    }
}
