using System.Text.Json;
using HallMonitor.Core.Readings;

namespace HallMonitor.Core.Assessment.Checkpoints;

/// <summary>
/// How the parts of an assessment go on from a checkpoint, and fill the next. With one, a sensor's record starts only a few days before <see cref="From"/>,
/// so whatever looks further back has to come through here.
/// </summary>
/// <param name="known">Null if the readings are whole.</param>
internal sealed class Past(Checkpoint? known)
{
    public static Past None => new(null);

    /// <summary>The one that is being filled, if any is.</summary>
    public Checkpoint? Next { get; set; }

    /// <summary>All from here on is worked out from readings.</summary>
    public DateTime From => known?.Horizon ?? DateTime.MinValue;

    /// <summary>The whole of a list in which each item rests only on the readings of its own day and the two beside it.</summary>
    /// <param name="recent">As worked out from the records, and sorted by time.</param>
    public T[] Joined<T>(string name, T[] recent, Func<T, DateTime> timeOf)
        where T : unmanaged
    {
        int CountBefore(DateTime time) => Array.FindIndex(recent, item => timeOf(item) >= time) is >= 0 and var index ? index : recent.Length;
        T[] all = known is null ? recent : [.. known.Get<T>(name), .. recent.AsSpan(CountBefore(From))];
        Next?.Put<T>(name, all.AsSpan(..^(recent.Length - CountBefore(Next.Horizon))));
        return all;
    }

    public SortedList<DateOnly, double> Joined(string name, SortedList<DateOnly, double> recent) => known is null && Next is null ? recent
        : Series.ByDay(Joined(name, [.. recent.Select(day => (Day: day.Key, day.Value))], day => day.Day.ToDateTime(default)), day => day);

    /// <summary>What the checkpoint keeps of the moment <see cref="From"/>; empty if there is none.</summary>
    public ReadOnlySpan<T> Recall<T>(string name)
        where T : unmanaged => known is null ? [] : known.Get<T>(name);

    /// <summary>For what the name and the hall's file settle alone.</summary>
    public T Remembered<T>(string name, Func<T> work)
    {
        var value = known is null ? work() : JsonSerializer.Deserialize<T>(known.Get<byte>(name))!;
        Next?.Put<byte>(name, JsonSerializer.SerializeToUtf8Bytes(value));
        return value;
    }
}
