using HallMonitor.Core.Halls;

namespace HallMonitor.Core.Observed;

/// <summary>The modes of the recordings that began in one hour.</summary>
/// <param name="Basis">What they were made from.</param>
/// <param name="Records">By their recordings' digests.</param>
internal sealed record ModeHour(string Basis, IReadOnlyDictionary<string, ModeRecord> Records);

/// <param name="Basis">The hall's accelerometers and the marks of their readings, when all was last identified.</param>
/// <param name="Revision">Rises whenever the modes change.</param>
internal sealed record ModesState(string Basis, long Revision);

/// <summary>A hall's modes: a row for each hour that has any recording, and how far the work has come.</summary>
internal static class StoredModes
{
    private const string HoursKind = "mode-hours", StateKind = "modes-state", SimulatedKind = "modes-simulated";

    /// <summary>The time of a kind that has only one row.</summary>
    private static readonly DateTime Only = DateTime.UnixEpoch;

    /// <summary>Sorted by time.</summary>
    public static IReadOnlyList<ModeRecord> Read(IObservationStore store, Hall hall, DateTime at) => Recordings.SensorsOf(hall).Count == 0 ? [] :
    [
        .. Hours(store, hall.Id).Values.SelectMany(hour => hour.Records.Values)
            .Concat(hall.Simulated ? store.Read<ModeRecord[]>(hall.Id, SimulatedKind, Only, Only).SelectMany(row => row.Value) : [])
            .Where(record => record.Time <= at).OrderBy(record => record.Time),
    ];

    public static Dictionary<DateTime, ModeHour> Hours(IObservationStore store, string hall) => store.Read<ModeHour>(hall, HoursKind, DateTime.MinValue, DateTime.MaxValue).ToDictionary();

    public static ModesState State(IObservationStore store, string hall) => store.Read<ModesState>(hall, StateKind, Only, Only) is [var row] ? row.Value : new("", 0);

    /// <summary>By hall.</summary>
    public static Dictionary<string, long> Revisions(IObservationStore store) => store.OfAllHalls<ModesState>(StateKind, Only).ToDictionary(each => each.Key, each => each.Value.Revision);

    public static void Put(IObservationStore store, string hall, DateTime hour, ModeHour modes) => store.Put(hall, HoursKind, [(hour, modes)]);

    public static void Put(IObservationStore store, string hall, ModesState state) => store.Put(hall, StateKind, [(Only, state)]);

    /// <summary>Modes with no recording behind them, in place of any earlier ones. Only a simulated hall shows them.</summary>
    public static void PutSimulated(IObservationStore store, string hall, ModeRecord[] records) => store.Put(hall, SimulatedKind, [(Only, records)]);
}
