using HallMonitor.Core.Assessment;
using HallMonitor.Core.Assessment.Moisture;
using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Core.Book;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Moisture;
using HallMonitor.Engineering.Snow;
using HallMonitor.Protocol;
using MathNet.Numerics.RootFinding;

namespace HallMonitor.Core.Charts;

internal enum LimitKind { Watch, Act, Admissible }

/// <summary>A threshold of the verdict, in a sensor's own unit.</summary>
/// <param name="Levels">Each holds up to its time, and the last from then on.</param>
internal sealed record SensorLimit(LimitKind Kind, Phrase Name, IReadOnlyList<Reading> Levels);

/// <summary>The readings at which a hall's sensors reach its thresholds.</summary>
internal sealed class SensorLimits(Portfolio portfolio, HallBook book)
{
    /// <summary>The most that the upper end of an estimate gives to a centimetre of snow.</summary>
    private static readonly double HeaviestMmPerCm = SnowWater.Modelled(double.MaxValue, depthCm: 1).UpperMm;

    private Hall Hall => book.Hall;

    private HallAssessment Assessment => field ??= portfolio.Assess(Hall);

    /// <param name="sensor">One of the hall's.</param>
    /// <returns>The lines, and what to know in reading them.</returns>
    public (IReadOnlyList<SensorLimit> Limits, IReadOnlyList<Phrase> Notes) Of(Sensor sensor) =>
        sensor.Kind.MeasuresSnow() ? OfSnow(sensor) : sensor.IsElectrode ? OfElectrode(sensor) : ([], []);

    private static List<Reading> Steps(IEnumerable<Reading> levels)
    {
        var all = levels.Select(level => level with { Value = Math.Round(level.Value, 6) }).ToList();
        return [.. all.Where((level, i) => i + 1 == all.Count || all[i + 1].Value != level.Value)];
    }

    private (IReadOnlyList<SensorLimit>, IReadOnlyList<Phrase>) OfSnow(Sensor sensor)
    {
        var snow = Assessment.Snow;
        if (snow.AdmissibleKnM2 is not { } admissibleKnM2)
            return ([], [T("There are no thresholds, since no member has an admissible snow load.", "Es gibt keine Schwellen, da kein Bauteil eine zulässige Schneelast hat.")]);
        if (snow.Sources.FirstOrDefault(s => s.Record.Sensor is { IsByHand: false } its && its.Id == sensor.Id) is not { } source)
            return ([], []);

        var cleared = sensor.IsOutside ? book.All<RoofCleared>().Max(entry => (DateTime?)entry.Record.At) : null;
        var knM2PerMm = SnowWater.KnM2PerMm * (sensor.IsOutside ? Assessment.CodeSnow.RoofShare : 1);

        // The reading, and what the verdict's own figure leaves up to the threshold. So a curve meets a line just when the verdict does.
        Reading Level(SnowLoad load, double share)
        {
            var value = Math.Max(0, source.Record.Valid.ValueAt(load.Time));
            var upperKnM2PerUnit = sensor.Kind switch
            {
                SensorKind.SnowDepth => load.UpperKnM2 > 0 && value > 0 && !(load.Time > cleared) ? load.UpperKnM2 / value : HeaviestMmPerCm * knM2PerMm,
                SensorKind.SnowLoad => SnowWater.Measured(1 / SnowWater.KnM2PerMm).UpperMm * knM2PerMm,
                _ => SnowWater.Measured(1).UpperMm * knM2PerMm,
            };
            return new(load.Time, value + (share * admissibleKnM2 - load.UpperKnM2) / upperKnM2PerUnit);
        }
        SensorLimit Limit(LimitKind kind, Phrase name, double share) => new(kind, name, Steps(source.History.Select(load => Level(load, share))));

        var admissible = snow.Limit.Uncertain.Count > 0 ? T("admissible at most", "höchstens zulässig") : T("admissible", "zulässig");
        return (
            [
                Limit(LimitKind.Watch, T("get ready to clear", "Räumung vorbereiten"), Hall.Thresholds.SnowWatch),
                Limit(LimitKind.Act, T("clear", "räumen"), Hall.Thresholds.SnowAct),
                Limit(LimitKind.Admissible, T($"{admissible} ({admissibleKnM2:0.00} kN/m²) reached at", $"{admissible} ({admissibleKnM2:0.00} kN/m²) erreicht bei"), 1),
            ],
            [.. SnowNotes(snow, source, cleared is not null)]);
    }

    private IEnumerable<Phrase> SnowNotes(SnowAssessment snow, SnowSource source, bool wasCleared)
    {
        yield return T($"The lines show at which reading the upper end of the estimate reaches a threshold, for the {snow.AdmissibleKnM2:0.00} kN/m² that {snow.Limit.Member} may carry today.",
            $"Die Linien zeigen, bei welchem Messwert der obere Schätzwert eine Schwelle erreicht, für die {snow.AdmissibleKnM2:0.00} kN/m², die {snow.Limit.Member} heute tragen darf.");
        if (source.Record.Sensor is { Kind: SensorKind.SnowLoad, IsOutside: false })
        {
            var readingKnM2 = snow.AdmissibleKnM2 / SnowWater.Measured(1).UpperMm;
            yield return T($"A scale may read 10 % too little, so a reading of {readingKnM2:0.00} kN/m² already counts as {snow.AdmissibleKnM2:0.00}.",
                $"Eine Waage kann 10 % zu wenig anzeigen, daher zählt ein Messwert von {readingKnM2:0.00} kN/m² schon als {snow.AdmissibleKnM2:0.00}.");
        }
        if (source.Record.Sensor.Kind == SensorKind.SnowDepth)
            yield return T("They follow each day's density: old snow reaches them at less depth.", "Sie folgen der Dichte des Tages: Altschnee erreicht sie bei geringerer Höhe.");
        if (source.Record.Sensor.IsOutside)
        {
            var pct = 100 * Assessment.CodeSnow.RoofShare;
            yield return T($"The roof is taken to hold {pct:0} % of the snow on the ground.", $"Auf dem Dach werden {pct:0} % des Schnees am Boden angesetzt.")
                + (wasCleared ? T(" Since the last clearing, only what has fallen after it counts.", " Seit der letzten Räumung zählt nur, was danach gefallen ist.") : Empty);
        }
        if (snow.Source is { } best && best != source)
            yield return T($"Today's verdict goes by {best.Name}.", $"Für die heutige Bewertung zählt {best.Name}.");
    }

    private (IReadOnlyList<SensorLimit>, IReadOnlyList<Phrase>) OfElectrode(Sensor sensor)
    {
        var (wetPct, soakedPct) = (Hall.Thresholds.WetWoodPct, MoistureParameters.HighestValidPct);
        var isResistance = sensor.Kind == SensorKind.WoodResistance;
        var days = isResistance ? DailyTemperatures(sensor) : [];
        List<Reading> Levels(double pct) => isResistance ? Steps(days.SelectMany(day => Resistance(sensor.Curve, pct, day))) : [new(portfolio.Now, pct)];

        var isDeep = !(sensor.DepthMm < Wetness.DepthMm);
        SensorLimit[] limits =
        [
            new(LimitKind.Watch, isResistance ? T($"wet wood ({wetPct:0.#} %)", $"nasses Holz ({wetPct:0.#} %)") : T("wet wood", "nasses Holz"), Levels(wetPct)),
            new(LimitKind.Act, isResistance ? T($"soaked ({soakedPct} %)", $"durchnässt ({soakedPct} %)") : T("soaked", "durchnässt"), Levels(soakedPct)),
        ];
        Phrase?[] notes =
        [
            isDeep ? T("Wet wood is a finding once the daily mean has stayed beyond its line for two weeks.",
                "Nasses Holz ist ein Befund, wenn das Tagesmittel zwei Wochen jenseits der Linie bleibt.")
                : T($"The threshold for wet wood applies only from a depth of {Wetness.DepthMm} mm.", $"Die Schwelle für nasses Holz gilt erst ab {Wetness.DepthMm} mm Tiefe."),
            isResistance ? T("Wetter wood has less resistance. The lines follow each day's mean temperature.",
                "Feuchteres Holz hat weniger Widerstand. Die Linien folgen der Tagesmitteltemperatur.") : null,
        ];
        return ([.. limits.Where(limit => limit.Levels.Count > 0 && (isDeep || limit.Kind != LimitKind.Watch))], [.. notes.OfType<Phrase>()]);
    }

    /// <summary>Those by which the verdict corrects its readings, each at its day's end.</summary>
    private List<Reading> DailyTemperatures(Sensor electrode)
    {
        var readings = new HallReadings(Hall, sensor => portfolio.Readings.Read(Hall.Id, sensor.Id), portfolio.Now, portfolio.Readings.Marks(Hall.Id).LiveSensors, []);
        var temperature = readings.TemperatureAt(electrode);
        var atReadings = Array.ConvertAll(readings.All.First(record => record.Sensor.Id == electrode.Id).Valid,
            r => r with { Value = Electrode.HasTemperature(temperature, r.Time) ? temperature!.Valid.ValueAt(r.Time) : ResistanceCurve.NeutralC });
        return [.. atReadings.DailyMeans().Select(day => new Reading(day.Key.ToDateTime(TimeOnly.MaxValue, DateTimeKind.Utc), day.Value))];
    }

    /// <summary>None if the curve never gives that moisture.</summary>
    private static Reading[] Resistance(ResistanceCurve curve, double pct, Reading temperature) =>
        Brent.TryFindRoot(decades => curve.MoisturePct(Math.Pow(10, decades), temperature.Value) - pct, 5, 13, accuracy: 1e-7, maxIterations: 100, out var root)
            ? [temperature with { Value = Math.Pow(10, root) }]
            : [];
}
