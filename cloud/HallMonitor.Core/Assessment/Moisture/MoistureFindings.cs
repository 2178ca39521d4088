using HallMonitor.Core.Halls;

namespace HallMonitor.Core.Assessment.Moisture;

/// <summary>Moisture stress, wet wood, and wood that dries round steel.</summary>
internal static class MoistureFindings
{
    /// <summary>By then the outer layers, where the stress peaks, have forgotten a gap.</summary>
    private const int DaysUncertainAfterGap = 90;

    public static readonly Phrase DryOut = T(
        "Look for a leak or condensation, improve the ventilation, and have the wood checked for decay.",
        "Suchen Sie nach Undichtigkeiten oder Tauwasser, lüften Sie besser, und lassen Sie das Holz auf Fäulnis prüfen.");

    private static readonly Phrase Import = T(
        "Import the readings of an air logger near the roof, with temperature and humidity.", "Importieren Sie Temperatur und Luftfeuchte eines Datenloggers nahe am Dach.");

    private static readonly Phrase ArrangeInspection = T("Arrange a special inspection: ", "Veranlassen Sie eine Sonderprüfung: ");

    public static IEnumerable<Finding> Of(Hall hall, MemberAssessment assessed, DateOnly today)
    {
        var (member, moisture) = (assessed.Member, assessed.Moisture);
        var findings = Stress(hall, member, moisture, today).Concat(OfElectrodes(hall, member.Id, moisture.Electrodes)).ToList();
        if (moisture.ModelledWetness is { } spell)
            findings.Add(Wet(hall, member.Id, T("By the air readings, the wood at 15 mm", "Nach den Luftmesswerten lag die Holzfeuchte in 15 mm Tiefe"), spell));
        findings.AddRange(CoreDrying.AllOf(assessed, today).Where(drying => drying.IsWatched).OrderByDescending(drying => drying.DriedPct).Take(1).Select(drying => Steel(member, drying)));
        findings.AddRange(moisture.Fit?.Findings(member) ?? []);
        findings.AddRange(SurfaceFindings.Of(hall, member, moisture, today));
        return findings;
    }

    public static IEnumerable<Finding> OfElectrodes(Hall hall, string? member, IReadOnlyList<Electrode> electrodes)
    {
        foreach (var electrode in electrodes)
        {
            var (id, last) = (electrode.Sensor.Id, electrode.Pct[^1]);
            if (electrode.IsSoaked)
            {
                yield return new(FindingKind.MoistureLevel, member, Status.Act,
                    T($"The wood at sensor {id} is soaked: {last.Value:0.0} % on {hall.Show(last.Time)}. It will rot.",
                        $"Das Holz am Sensor {id} ist durchnässt: {last.Value:0.0} % am {hall.Show(last.Time)}. Es wird faulen."),
                    T("Find the leak or the condensation now, and have the wood checked for decay.", "Suchen Sie sofort die Undichtigkeit oder das Tauwasser, und lassen Sie das Holz auf Fäulnis prüfen."))
                { Sensor = id };
            }
            if (electrode.IsDeep && Wetness.In(electrode.Daily, hall.Thresholds.WetWoodPct) is { } spell)
                yield return Wet(hall, member, T($"The wood at sensor {id}", $"Am Sensor {id} lag die Holzfeuchte"), spell) with { Sensor = id };
        }
    }

    /// <summary>The days since the last inspection, else of the record's last year. An inspection after the last reading leaves that reading's day.</summary>
    public static (DateOnly From, Phrase Period) Reviewed(Hall hall, DateOnly lastDay, DateOnly today) => hall.LastInspection is { } inspected && inspected <= today
        ? (inspected < lastDay ? inspected : lastDay, T("since the last inspection", "seit der letzten Inspektion"))
        : (lastDay.AddDays(-365), T("in the last year of readings", "im letzten Jahr der Messwerte"));

    private static Finding Steel(Member member, CoreDrying drying)
    {
        var look = T("look for cracks round the fasteners, and keep the hall from drying further.", "Suchen Sie Risse um die Verbindungsmittel, und lassen Sie die Halle nicht weiter austrocknen.");
        return new(FindingKind.Reinforcement, member.Id, Status.Watch, drying.Sentence + T(
            " The screws or rods keep it from shrinking, which can crack it.", " Die Schrauben oder Stangen behindern das Schwinden, was Risse verursachen kann."),
            drying.IsInDanger ? ArrangeInspection + look : look.Capitalised())
        { CallsSpecialInspection = drying.IsInDanger, Sensor = drying.Sensor };
    }

    private static Finding Wet(Hall hall, string? member, Phrase subject, Wetness spell) => new(FindingKind.MoistureLevel, member, Status.Watch,
        T($"{subject} was over {hall.Thresholds.WetWoodPct:0.#} % from {spell.From} to {spell.To}, with up to {spell.HighestPct:0.0} %.",
            $"{subject} vom {spell.From} bis {spell.To} über {hall.Thresholds.WetWoodPct:0.#} %, mit bis zu {spell.HighestPct:0.0} %.")
        + (spell.LastedASeason ? T(" That is a whole season, so the checks use service class 3.", " Das ist eine ganze Jahreszeit, daher rechnen die Nachweise mit Nutzungsklasse 3.") : Empty), DryOut);

    private static IEnumerable<Finding> Stress(Hall hall, Member member, MemberMoisture moisture, DateOnly today)
    {
        Finding Say(Status status, Phrase message, Phrase action) => new(FindingKind.MoistureStress, member.Id, status, message, action);

        if (moisture.History is not { } history)
        {
            yield return Say(Status.Unknown, T("There are no air readings, so nobody knows whether drying or wetting is cracking it.",
                "Es gibt keine Luftmesswerte, daher weiß niemand, ob Austrocknung oder Auffeuchtung Risse verursacht."), Import);
            yield break;
        }
        var (reviewedFrom, period) = Reviewed(hall, history.Days[^1].Day, today);
        var worst = moisture.Models.Select(model => model.WorstSince(reviewedFrom)).ToList();
        var (surface, core, limits) = (worst.Select(w => w.Surface).MaxBy(d => d.SurfaceStressMpa), worst.Select(w => w.Core).MaxBy(d => d.CoreStressMpa), hall.Thresholds);
        var slowly = T(". Let the hall's humidity change more slowly, by a drying schedule.", ". Lassen Sie die Luftfeuchte in der Halle langsamer wechseln, nach einem Trocknungsplan.");
        Finding Cracking(Phrase message, Phrase look, double stressMpa) => stressMpa >= limits.SpecialInspectionStressMpa
            ? Say(Status.Watch, message, ArrangeInspection + look + slowly) with { CallsSpecialInspection = true }
            : Say(Status.Watch, message, T("At the next visit, ", "Beim nächsten Ortstermin: ") + look + slowly);

        var warnings = new List<Finding>();
        if (surface.SurfaceStressMpa >= limits.SurfaceStressMpa)
        {
            warnings.Add(Cracking(
                T($"Drying may have cracked its surface: the stress reached {surface.SurfaceStressMpa:0.00} MPa on {surface.Day}.",
                    $"Durch Austrocknung kann die Oberfläche gerissen sein: Die Spannung erreichte am {surface.Day} {surface.SurfaceStressMpa:0.00} MPa."),
                T("look for new cracks and measure them", "Suchen und messen Sie neue Risse"), surface.SurfaceStressMpa));
        }
        if (core.CoreStressMpa >= limits.CoreStressMpa)
        {
            warnings.Add(Cracking(
                T($"Wetting may have cracked its core, unseen: the stress reached {core.CoreStressMpa:0.00} MPa on {core.Day}.",
                    $"Durch Auffeuchtung kann der Kern unsichtbar gerissen sein: Die Spannung erreichte am {core.Day} {core.CoreStressMpa:0.00} MPa."),
                T("have the apex zone and the ends examined", "Lassen Sie den Firstbereich und die Trägerenden untersuchen"), core.CoreStressMpa));
        }
        foreach (var warning in warnings)
            yield return warning;

        var asOf = history.Climate.To;
        if (!moisture.IsCurrent)
        {
            yield return Say(Status.Unknown, T($"The valid air readings end on {hall.Show(asOf)}, so its moisture today is not known.",
                $"Die gültigen Luftmesswerte enden am {hall.Show(asOf)}, daher ist die heutige Holzfeuchte unbekannt."), Import);
        }
        else if (history.Gaps is [.., var gap] && (asOf - gap.To).TotalDays < DaysUncertainAfterGap)
        {
            var (from, to) = (DateOnly.FromDateTime(gap.From), DateOnly.FromDateTime(gap.To));
            yield return Say(Status.Unknown,
                T($"There are no valid air readings from {from} to {to}, so its moisture is uncertain.", $"Vom {from} bis {to} fehlen gültige Luftmesswerte, daher ist die Holzfeuchte unsicher."),
                T("Import the missing readings, if there are any.", "Importieren Sie die fehlenden Messwerte, falls es sie gibt."));
        }
        else if (warnings.Count == 0)
        {
            yield return Say(Status.Ok, T($"Moisture stress has stayed under its limits {period}, as of {hall.Show(asOf)}.",
                $"Die Feuchtespannung blieb {period} unter ihren Grenzwerten, Stand {hall.Show(asOf)}."), Finding.NothingToDo);
        }
    }
}
