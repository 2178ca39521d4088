using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Gauges;
using HallMonitor.Protocol;

namespace HallMonitor.Core.Assessment.Gauges;

/// <summary>What a hall's strain, deflection and crack gauges say.</summary>
internal sealed class HallGauges
{
    public IReadOnlyList<Gauge> All { get; init; } = [];

    public IReadOnlyList<FeltLoad> Loads => field ??=
    [
        .. All.Where(gauge => gauge.History.Length > 0).Select(gauge => new FeltLoad(gauge.Records.MinBy(record => (record.IsFresh, record.Valid[^1].Time))!,
            gauge.Kind == GaugeKind.Pair ? T($"the strain of {gauge.Member}", $"Dehnung von {gauge.Member}") : T($"the deflection of {gauge.Member}", $"Durchbiegung von {gauge.Member}"), gauge.History)),
    ];

    /// <param name="others">The sources of snow that are no gauges, which tell when the roof was bare and what a known load was.</param>
    public static HallGauges Of(Hall hall, HallReadings readings, IReadOnlyList<SnowSource> others)
    {
        var gauges = Listed(readings.All).ToList();
        var roof = new Lazy<RoofDays>(() => new(hall, readings, others,
            DateOnly.FromDateTime(gauges.SelectMany(gauge => gauge.Records).Min(record => record.FirstValid)!.Value)));
        var reader = new GaugeReader(hall, readings, roof);
        return new() { All = gauges.ConvertAll(gauge => Unusable(hall, gauge) is { } problem ? gauge with { Problem = problem } : reader.Read(gauge)) };
    }

    /// <summary>A pair has its bottom gauge first.</summary>
    private static IEnumerable<Gauge> Listed(IReadOnlyList<SensorRecord> records)
    {
        var places = records.Where(record => record.Sensor is { Kind: SensorKind.Strain, Member: not null, AtM: not null }).ToLookup(record => (record.Sensor.Member, record.Sensor.AtM));
        var pairs = places.SelectMany(place => place.Where(r => r.Sensor.Edge == GaugeEdge.Bottom).Zip(place.Where(r => r.Sensor.Edge == GaugeEdge.Top))).ToList();
        return pairs.Select(pair => new Gauge(GaugeKind.Pair, [pair.First, pair.Second])).Concat(
            from record in records
            where record.Sensor.Kind is SensorKind.Strain or SensorKind.Deflection or SensorKind.CrackWidth && !pairs.Exists(pair => pair.First == record || pair.Second == record)
            select new Gauge(record.Sensor switch
            {
                { Kind: SensorKind.Deflection } => GaugeKind.Deflection,
                { Kind: SensorKind.CrackWidth } => GaugeKind.CrackWidth,
                { Edge: GaugeEdge.Across } => GaugeKind.AcrossGrain,
                _ => GaugeKind.Strain,
            }, [record]));
    }

    private static GaugeProblem? Unusable(Hall hall, Gauge gauge)
    {
        var sensor = gauge.Records[0].Sensor;
        if (sensor.Member is null || hall.Member(sensor.Member) is not { } member)
            return new(T("it names no member", "es ist kein Bauteil angegeben"), T("Give the sensor its member.", "Geben Sie beim Sensor das Bauteil an."));
        if (gauge.Kind == GaugeKind.Strain)
        {
            return sensor.Edge is null
                ? new(T("it is not known how it lies", "seine Lage im Querschnitt ist unbekannt"), T("Give its edge: top, bottom or across.", "Geben Sie die Lage an: oben, unten oder quer zur Faser."))
                : new(T("it has no partner on the other edge", "am anderen Rand fehlt das Gegenstück"),
                    T("Give a top and a bottom gauge the same member and at_m.", "Geben Sie einem oberen und einem unteren Sensor dasselbe Bauteil und dieselbe Lage am Bauteil."));
        }
        if (!gauge.WatchesCrack && member.Girder is null)
        {
            return new(T("its member is no simple girder, so its stiffness is not known", "das Bauteil ist kein Einfeldträger, seine Steifigkeit also unbekannt"),
                T("Have an engineer read its chart.", "Lassen Sie einen Ingenieur den Verlauf beurteilen."));
        }
        if (!gauge.WatchesCrack && sensor.AtM is { } atM && !GaugeResponse.FeelsSnow(member.Girder!.SpanM, atM))
        {
            return new(T("it lies at a support or beyond the span, where snow hardly shows", "die Messstelle liegt am Auflager oder außerhalb der Spannweite, wo Schnee kaum wirkt"),
                T("Check its at_m, or move it toward midspan.", "Prüfen Sie die Lage am Bauteil, oder messen Sie näher an der Feldmitte."));
        }
        return gauge.Records.Any(record => record.Valid.Length == 0) ? GaugeReader.TooFewReadings : null;
    }
}
