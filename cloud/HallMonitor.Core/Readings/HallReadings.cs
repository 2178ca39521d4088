using HallMonitor.Core.Assessment.Checkpoints;
using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Observed;
using HallMonitor.Protocol;

namespace HallMonitor.Core.Readings;

/// <summary>The records of all a hall's sensors up to one moment, and which of them speaks for a member.</summary>
/// <param name="rawReadings">A sensor's readings, sorted by time.</param>
/// <param name="liveSensors">Those on a gateway.</param>
/// <param name="firstValid">Beside a checkpoint, the time of a sensor's first valid reading.</param>
internal sealed class HallReadings(
    Hall hall, Func<Sensor, Reading[]> rawReadings, DateTime at, IReadOnlySet<string>? liveSensors, IReadOnlyList<SnowRecord> byHand, Past? past = null, Func<Sensor, DateTime?>? firstValid = null)
{
    public Past Past { get; } = past ?? Past.None;

    public DateTime At => at;

    public Observations Observed { get; init; } = Observations.None;

    public IReadOnlyList<SensorRecord> All { get; } =
        [.. hall.Sensors.Select(sensor => new SensorRecord(sensor, rawReadings(sensor), at, liveSensors?.Contains(sensor.Id) ?? false, past, firstValid?.Invoke(sensor)))];

    /// <summary>All that have a valid reading of snow, the measurements by hand among them.</summary>
    public IReadOnlyList<SensorRecord> Snow => field ??= [.. All.Append(SnowRecord.AsSensor(byHand, at)).OfType<SensorRecord>().Where(r => r.Sensor.Kind.MeasuresSnow() && r.Valid.Length > 0)];

    /// <summary>What people have measured or cleared so far.</summary>
    public IEnumerable<SnowRecord> ByHand => byHand.Where(record => record.At <= at);

    /// <summary>The last one.</summary>
    public RoofCleared? Clearing => byHand.OfType<RoofCleared>().Where(clearing => clearing.At <= at).MaxBy(clearing => clearing.At);

    public SensorRecord? Precipitation => Best(All.Where(r => r.Sensor.Kind == SensorKind.Precipitation));

    public SensorRecord? OutdoorTemperature => Best(All.Where(r => r.Sensor is { Kind: SensorKind.AirTemperature, IsOutside: true }));

    /// <summary>The member's own air sensor; else the hall's; else that of another member.</summary>
    public SensorRecord? Air(SensorKind kind, string? member) => Best(All
        .Where(r => r.Sensor.Kind == kind && !r.Sensor.IsOutside)
        .OrderBy(r => r.Sensor.Member == member ? 0 : r.Sensor.Member is null ? 1 : 2));

    /// <summary>A wood temperature sensor with no depth, or within 5 mm of the face.</summary>
    public SensorRecord? SurfaceTemperature(string member) =>
        Best(All.Where(r => r.Sensor is { Kind: SensorKind.WoodTemperature, DepthMm: null or <= 5 } && r.Sensor.Member == member));

    /// <summary>The wood's temperature nearest to an electrode's depth; else the air's.</summary>
    public SensorRecord? TemperatureAt(Sensor electrode) => Best(All
        .Where(r => r.Sensor.Kind == SensorKind.WoodTemperature && r.Sensor.Member == electrode.Member)
        .OrderBy(r => Math.Abs((r.Sensor.DepthMm ?? 0) - (electrode.DepthMm ?? 0)))) ?? Air(SensorKind.AirTemperature, electrode.Member);

    /// <summary>The first that is fresh; else the one that worked last.</summary>
    private static SensorRecord? Best(IEnumerable<SensorRecord> candidates)
    {
        var working = candidates.Where(r => r.Valid.Length > 0).ToList();
        return working.Find(r => r.IsFresh) ?? working.MaxBy(r => r.Valid[^1].Time);
    }
}
