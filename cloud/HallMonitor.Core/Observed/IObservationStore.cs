namespace HallMonitor.Core.Observed;

/// <summary>What jobs fetch or work out for a hall, and assessments then read. Unlike a reading, a value may be replaced by a better one.</summary>
internal interface IObservationStore
{
    /// <summary>All or nothing. They are kept as JSON, so a released property is never renamed.</summary>
    void Put<TValue>(string hall, string kind, IEnumerable<(DateTime Time, TValue Value)> values);

    /// <summary>Sorted by time, with both ends.</summary>
    IReadOnlyList<(DateTime Time, TValue Value)> Read<TValue>(string hall, string kind, DateTime from, DateTime to);

    /// <summary>By hall, for a kind of which each has one.</summary>
    IReadOnlyDictionary<string, TValue> OfAllHalls<TValue>(string kind, DateTime time);
}
