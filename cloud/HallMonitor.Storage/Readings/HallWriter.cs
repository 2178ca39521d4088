using System.Data.Common;
using System.Runtime.InteropServices;
using HallMonitor.Core.Readings;

namespace HallMonitor.Storage.Readings;

/// <summary>Inside a transaction, holds what one source offers against what a hall has, and keeps the hall's marks.</summary>
internal sealed class HallWriter
{
    private readonly DbConnection _connection;
    private readonly ReadingStore _store;
    private readonly string _hall;
    private readonly long _source;
    private readonly ReadingMarks _before;
    private readonly Dictionary<string, SensorMarks> _sensors;
    private bool _isLate;

    /// <summary>It keeps other writers from the hall until the transaction ends.</summary>
    public HallWriter(DbConnection connection, ReadingStore store, string hall, long source)
    {
        store.Lock(connection, hall);
        (_connection, _store, _hall, _source, _before) = (connection, store, hall, source, MarksTable.Of(connection, hall));
        _sensors = new(_before.Sensors);
    }

    public ImportCounts Counts { get; private set; }

    /// <summary>The sources that held every reading that was already there. Null while none was.</summary>
    public HashSet<long>? Holders { get; private set; }

    /// <summary>Adds to <paramref name="runs"/> what has to be stored, which must be done before the same sensor is offered again.</summary>
    /// <returns>The readings for whose time another value is kept, by their places among those offered.</returns>
    public List<(int Index, double Kept)> Offer(string sensor, List<Reading> offered, List<Run> runs)
    {
        var (marks, different) = (_sensors.GetValueOrDefault(sensor), new List<(int, double)>());
        var isAllNew = !(offered[0].Time <= marks.Newest) && Series.IsInOrder(CollectionsMarshal.AsSpan(offered));
        Counts = Counts with { New = Counts.New + (isAllNew ? offered.Count : 0) };
        if ((isAllNew ? [.. offered] : Sift(sensor, offered, different)) is [_, ..] own)
            runs.Add(new(_hall, sensor, _source, own));

        // Also by those that were there: a writer may have died between storing the values and these marks.
        var taken = different.Count == 0 ? offered : [.. offered.Index().ExceptBy(different.Select(each => each.Item1), each => each.Index).Select(each => each.Item)];
        if (taken.Count > 0)
            Note(sensor, isAllNew ? taken[0].Time : taken.Min(reading => reading.Time), isAllNew ? taken[^1].Time : taken.Max(reading => reading.Time));
        return different;
    }

    /// <summary>Marks a sensor that has brought something, be it only a burst.</summary>
    public void Hear(string sensor) => _sensors[sensor] = _sensors.GetValueOrDefault(sensor) with { Messages = _before.Sensors.GetValueOrDefault(sensor).Messages + 1 };

    public void StoreMarks() => MarksTable.Put(_connection, _hall, new(_before.Imports + (_source == Run.Sent ? 0 : 1), _before.Late + (_isLate ? 1 : 0), _sensors));

    private void Note(string sensor, DateTime first, DateTime last)
    {
        var marks = _sensors.GetValueOrDefault(sensor);
        if (_source == Run.Sent)
        {
            _isLate |= marks.Newest - first > ReadingMarks.LateAfter;
            _sensors[sensor] = marks with { NewestSent = marks.NewestSent > last ? marks.NewestSent : last };
            Hear(sensor);
        }
        else
        {
            _sensors[sensor] = marks with { NewestImported = marks.NewestImported > last ? marks.NewestImported : last };
        }
    }

    /// <summary>Those of which this source has no copy yet, and that contradict nothing.</summary>
    private Reading[] Sift(string sensor, List<Reading> offered, List<(int, double)> different)
    {
        var (times, held) = (offered.Select(reading => reading.Time).ToHashSet(), new Dictionary<DateTime, (double Value, long[] Sources)>());
        foreach (var run in _store.Runs(_connection, _hall, sensor, times.Min(), times.Max()))
        {
            foreach (var (time, value) in run.Readings.Where(reading => times.Contains(reading.Time)))
                held[time] = (value, [.. held.GetValueOrDefault(time).Sources ?? [], run.Source]);
        }

        var (own, self) = (new List<Reading>(), new[] { _source });
        foreach (var (index, reading) in offered.Index())
        {
            var isHeld = held.TryGetValue(reading.Time, out var known);
            if (isHeld && known.Value != reading.Value)
            {
                different.Add((index, known.Value));
                Counts = Counts with { Different = Counts.Different + 1 };
                continue;
            }

            Counts = isHeld ? Counts with { AlreadyThere = Counts.AlreadyThere + 1 } : Counts with { New = Counts.New + 1 };
            if (isHeld)
                (Holders ??= [.. known.Sources]).RemoveWhere(source => !known.Sources.Contains(source));
            if (!isHeld || !known.Sources.Contains(_source))
            {
                held[reading.Time] = (reading.Value, isHeld ? [.. known.Sources, _source] : self);
                own.Add(reading);
            }
        }

        return Series.InOrder(own);
    }
}
