using HallMonitor.Core.Assessment.Checkpoints;
using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering;
using HallMonitor.Engineering.Gauges;

namespace HallMonitor.Core.Assessment.Gauges;

/// <summary>Follows a usable gauge through its readings.</summary>
internal sealed class GaugeReader(Hall hall, HallReadings readings, Lazy<RoofDays> roof)
{
    /// <summary>What happened up to the end of the last inspection's day has been looked at.</summary>
    private readonly DateTime _lookedAt = hall.LastInspection is { } day && day <= hall.DayOf(readings.At) ? day.ToDateTime(TimeOnly.MaxValue, DateTimeKind.Utc) : DateTime.MinValue;

    public static GaugeProblem TooFewReadings { get; } = new(T("it has no whole day of valid readings yet", "es gibt noch keinen ganzen Tag mit gültigen Messwerten"),
        T("Import its readings. A pair needs both gauges at the same times.", "Importieren Sie die Messwerte. Ein Paar braucht beide Sensoren zu denselben Zeiten."));

    public Gauge Read(Gauge gauge) => gauge.WatchesCrack ? ReadCrack(gauge) : ReadLoad(gauge);

    private Gauge ReadCrack(Gauge gauge)
    {
        var traits = gauge.Kind == GaugeKind.CrackWidth ? GaugeTraits.CrackWidth : GaugeTraits.AcrossGrain;
        if (GaugeTrack.Of(traits, new GaugeSeries(readings, gauge.Member!).Days(gauge.Name, gauge.Records[0].Valid, null)) is not { } track)
            return gauge with { Problem = TooFewReadings };
        var w = new Working();
        track.Note(w);
        return gauge with { Track = track, Changes = [.. track.ChangesAfter(_lookedAt)], Working = w.Steps };
    }

    private Gauge ReadLoad(Gauge gauge)
    {
        var (girder, series, w) = (hall.Member(gauge.Member!)!.Girder!, new GaugeSeries(readings, gauge.Member!), new Working());
        var (isPair, first, atM) = (gauge.Kind == GaugeKind.Pair, gauge.Records[0].Valid, gauge.Records[0].Sensor.AtM ?? girder.SpanM / 2);
        var traits = isPair ? GaugeResponse.OfPair(girder, atM, w) : GaugeResponse.OfDeflection(girder, atM, w);
        var values = isPair ? GaugeSeries.Combined(first, gauge.Records[1].Valid, (bottom, top) => bottom - top) : first;

        // A pair whose readings have long missed each other has nothing to go on from.
        if (readings.Past.From > default(DateTime) && !(values.Length > 1 && values[^1].Time >= readings.Past.From))
            throw new CheckpointUnfitException();
        if (values.Length == 0 || values[0].Time.Date == values[^1].Time.Date)
            return gauge with { Problem = TooFewReadings };

        var known = gauge.Records.SelectMany(record => record.Sensor.KnownLoads).DistinctBy(load => load.Day).ToDictionary(load => load.Day, load => load.KnM2);
        var jolts = series.Jolts(gauge.Name, values, traits, roof.Value);
        var days = series.Days(gauge.Name, values, roof.Value).ConvertAll(day => WithKnownLoads(day with { Jolt = jolts.GetValueOrDefault(DateOf(day)) }, known));
        if (GaugeTrack.Of(traits, days) is not { } track)
        {
            return gauge with
            {
                Problem = new(T("nothing shows that the roof has been bare since it was fitted, so it has no zero", "nichts zeigt, dass das Dach seit dem Einbau schneefrei war, daher fehlt der Nullpunkt"),
                    T("Record a snow depth of 0 when the roof is bare, or add an outdoor thermometer or the weather.",
                        "Tragen Sie bei schneefreiem Dach die Schneehöhe 0 ein, oder ergänzen Sie ein Außenthermometer oder das Wetter.")),
            };
        }
        track.Note(w);

        var means = !isPair ? null
            : series.Days($"{gauge.Name} mean", GaugeSeries.Combined(first, gauge.Records[1].Valid, (bottom, top) => (bottom + top) / 2), roof.Value).ToDictionary(day => day.Time, day => day.Value);
        var weighings =
            from day in days
            let knM2 = known.TryGetValue(DateOf(day), out var given) ? given : roof.Value[DateOf(day)].WeighedKnM2
            where knM2 is not null && !day.IsLatest
            select new Weighing(day.Time, knM2.Value, known.ContainsKey(DateOf(day)));
        var load = new GaugeLoad(track, means, weighings, w);
        var changes = load.ChangesAfter(_lookedAt);

        // A girder that has sagged reads too much, which is safe. A gauge that has come loose may read nothing.
        var doubt = changes.Find(change => change.Size < 0 || change.IsOfOneEdge);
        var until = load.FeelsTooLittle ? track.Points[^1].Zeroed : doubt is null ? DateTime.MaxValue : doubt.Kind == ChangeKind.Step ? doubt.From.AddDays(-1) : doubt.To;
        return gauge with
        {
            Track = track,
            Load = load,
            Changes = changes,
            Working = w.Steps,
            History = [.. load.History.Where(point => point.Time < until).Select(point => new SnowLoad(point.Time, point.KnM2, point.UpperKnM2))],
            Problem = load.FeelsTooLittle
                ? new(T($"it feels only {100 * Math.Max(0, load.Ratio!.Value):0} % of a known load", $"von einer bekannten Last kommen nur {100 * Math.Max(0, load.Ratio!.Value):0} % an"),
                    T("Check its fixing, its sign and unit, and the known load.", "Prüfen Sie Befestigung, Vorzeichen und Einheit sowie die bekannte Last."))
                : doubt is null ? null
                : new(T("it may have come loose", "die Befestigung hat sich womöglich gelöst"), T("Have it looked at in an inspection.", "Lassen Sie das bei einer Inspektion prüfen.")),
        };
    }

    /// <summary>A test load comes and goes whatever the weather, and may take some days to build.</summary>
    private static GaugeDay WithKnownLoads(GaugeDay day, Dictionary<DateOnly, double> known)
    {
        if (known.Any(load => load.Value > 0 && Math.Abs(load.Key.DayNumber - DateOf(day).DayNumber) <= GaugeTrack.DaysToConfirm))
            day = day with { Roof = RoofState.MayHoldSnow, MostGainKnM2 = double.PositiveInfinity, MostLossKnM2 = double.PositiveInfinity, Jolt = 0 };
        return known.TryGetValue(DateOf(day), out var knM2) && knM2 == 0 ? day with { Roof = RoofState.Bare } : day;
    }

    private static DateOnly DateOf(GaugeDay day) => DateOnly.FromDateTime(day.Time);
}
