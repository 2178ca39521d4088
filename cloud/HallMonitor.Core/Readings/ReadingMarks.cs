namespace HallMonitor.Core.Readings;

/// <param name="Messages">Rises with each commit that brings the sensor something by message.</param>
internal readonly record struct SensorMarks(long Messages, DateTime? NewestSent, DateTime? NewestImported)
{
    public DateTime? Newest => IsLive ? NewestSent : NewestImported;

    /// <summary>Its newest reading came by message, and not from a file.</summary>
    public bool IsLive => NewestSent is not null && !(NewestImported > NewestSent);
}

/// <summary>Counts that rise whenever a hall's readings change, whichever process changes them.</summary>
/// <param name="Imports">Made or taken back.</param>
/// <param name="Late">Rises when a message brings a reading that is more than <see cref="LateAfter"/> older than its sensor's newest.</param>
internal sealed record ReadingMarks(long Imports, long Late, IReadOnlyDictionary<string, SensorMarks> Sensors)
{
    public static readonly TimeSpan LateAfter = TimeSpan.FromDays(1);

    public static ReadingMarks None { get; } = new(0, 0, new Dictionary<string, SensorMarks>());

    public IReadOnlySet<string> LiveSensors => Sensors.Where(sensor => sensor.Value.IsLive).Select(sensor => sensor.Key).ToHashSet();

    public long Of(IEnumerable<string> sensors) => sensors.Sum(sensor => Sensors.GetValueOrDefault(sensor).Messages);
}
