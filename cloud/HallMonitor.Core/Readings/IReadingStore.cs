namespace HallMonitor.Core.Readings;

/// <summary>What an import did with the readings that it was given.</summary>
/// <param name="Different">The store held another value for that sensor and time, and kept it.</param>
internal readonly record struct ImportCounts(long New, long AlreadyThere, long Different);

internal sealed record ImportEntry(long Id, DateTime Time, string Files, ImportCounts Counts, DateTime? TakenBack);

/// <summary>Raw readings by hall, sensor and time. A stored value is never altered.</summary>
internal interface IReadingStore
{
    /// <summary>All or nothing, and on disk when it returns.</summary>
    ImportResult Import(string hall, string files, DateTime now, IEnumerable<SensorReading> readings);

    /// <summary>The newest first.</summary>
    IReadOnlyList<ImportEntry> Imports(string hall);

    /// <summary>Removes the readings that an import brought, except those that another import holds too, and says how many went.</summary>
    long TakeBack(string hall, long import, DateTime now);

    /// <summary>Sorted by time, with both ends, in pieces of which none is empty.</summary>
    IEnumerable<Reading[]> Pages(string hall, string sensor, DateTime from, DateTime to);

    /// <summary>Sorted by time.</summary>
    Reading[] Read(string hall, string sensor, DateTime from = default) => Series.Joined([.. Pages(hall, sensor, from, DateTime.MaxValue)]);

    /// <summary>By hall. It reads no reading.</summary>
    IReadOnlyDictionary<string, ReadingMarks> Marks();

    ReadingMarks Marks(string hall);

    /// <summary>By sensor, then by time; also of sensors that the hall no longer lists.</summary>
    IEnumerable<SensorReading> ReadAll(string hall);

    /// <summary>Those that one import holds, or that came by message if it is null.</summary>
    IEnumerable<SensorReading> ReadAll(string hall, long? import);

    /// <summary>Throws unless the store answers.</summary>
    void Probe();
}
