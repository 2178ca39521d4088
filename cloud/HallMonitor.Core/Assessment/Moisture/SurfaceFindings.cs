using HallMonitor.Core.Halls;
using HallMonitor.Engineering.Moisture;

namespace HallMonitor.Core.Assessment.Moisture;

/// <summary>Condensation, mould, decay, and a service class that is too dry.</summary>
internal static class SurfaceFindings
{
    /// <summary>Less is within what weighing can tell.</summary>
    private const double NotableLossPct = 1;

    public static IEnumerable<Finding> Of(Hall hall, Member member, MemberMoisture moisture, DateOnly today) =>
        OfSurface(hall, member, moisture.Surface, today).Concat(moisture.Decay.SelectMany(decay => OfDose(hall, member, decay, today))).Concat(OfServiceClass(member, moisture));

    private static Finding Say(Member member, Status status, Phrase message, Phrase action) => new(FindingKind.MoistureLevel, member.Id, status, message, action);

    private static IEnumerable<Finding> OfSurface(Hall hall, Member member, SurfaceHistory? surface, DateOnly today)
    {
        if (surface is null)
            yield break;
        var (from, period) = MoistureFindings.Reviewed(hall, surface.Days[^1].Day, today);
        var (days, lostBeforePct) = surface.Since(from);
        if (days.Sum(day => day.CondensationHours) is var hours and >= 1)
        {
            yield return Say(member, Status.Ok, surface.Basis == SurfaceBasis.Radiation
                ? T($"By its radiation to the ice, its soffit was below the dew point for {hours:0} hours {period}.",
                    $"Nach der Abstrahlung zum Eis lag seine Unterseite {period} {hours:0} Stunden unter dem Taupunkt.")
                : T($"Its surface was below the dew point for {hours:0} hours, so water has condensed on it.", $"Seine Oberfläche lag {hours:0} Stunden unter dem Taupunkt, es ist also Tauwasser ausgefallen."),
                T("Dry the air, or shield the timber from the cold of the ice.", "Entfeuchten Sie die Luft, oder schirmen Sie das Holz gegen die Kälte des Eises ab."));
        }
        else if (hall.Use == HallUse.IceRink && surface.Basis == SurfaceBasis.Air)
        {
            yield return Say(member, Status.Ok, T("The ice cools it below the air's temperature, and condensation from that is not worked out.",
                    "Das Eis kühlt das Bauteil unter die Lufttemperatur, und Tauwasser daraus wird nicht berechnet."),
                T("Describe the ice in the hall's data, or measure the timber's surface temperature.", "Beschreiben Sie das Eis in den Hallendaten, oder messen Sie die Oberflächentemperatur."));
        }

        if (days.MaxBy(day => day.MouldIndex) is { MouldIndex: >= MouldGrowth.Microscopic } worst)
        {
            var index = T($"the mould index reached {worst.MouldIndex:0.0} of 6 on {worst.Day}.", $"Der Schimmelindex erreichte am {worst.Day} {worst.MouldIndex:0.0} von 6.");
            yield return worst.MouldIndex >= MouldGrowth.Visible
                ? Say(member, Status.Watch, T("Visible mould is likely on it: ", "Sichtbarer Schimmel ist wahrscheinlich: ") + index, MoistureFindings.DryOut)
                : Say(member, Status.Ok, T("Mould may have begun, too little to see: ", "Schimmel kann begonnen haben, noch unsichtbar: ") + index,
                    T("Ventilate more in damp spells.", "Lüften Sie in feuchten Zeiten mehr."));
        }

        // Lost wood does not come back, so the whole loss counts, for as long as it grows.
        if (days[^1].MassLossPct is var lossPct and >= NotableLossPct && lossPct > lostBeforePct)
        {
            yield return Say(member, Status.Watch, T($"Its surface has been wet for long enough to rot: the model gives a loss of {lossPct:0} % of the mass there.",
                $"Seine Oberfläche war lange genug nass, um zu faulen: Das Modell ergibt dort {lossPct:0} % Masseverlust."), MoistureFindings.DryOut);
        }
    }

    private static IEnumerable<Finding> OfDose(Hall hall, Member member, ElectrodeDecay decay, DateOnly today)
    {
        if (hall.LastInspection > decay.LastDay && hall.LastInspection <= today)
            yield break;
        var isLikely = decay.Rating >= DecayDose.SlightAttack;
        yield return Say(member, isLikely ? Status.Watch : Status.Ok, decay.Sentence,
            isLikely ? MoistureFindings.DryOut : T("Have it probed at the next inspection.", "Lassen Sie es bei der nächsten Inspektion untersuchen.")) with
        { Sensor = decay.Sensor };
    }

    /// <summary>Classes 1 and 2 have the same strength, so that step is advice.</summary>
    private static IEnumerable<Finding> OfServiceClass(Member member, MemberMoisture moisture)
    {
        if (moisture.ImpliedServiceClass is not { } implied || member.ServiceClass is not { } assumed || implied <= assumed)
            yield break;
        var message = T($"Service class {assumed} is assumed for it, but the readings imply class {implied}.",
            $"Angenommen ist Nutzungsklasse {assumed}, die Messwerte ergeben aber Nutzungsklasse {implied}.");
        if (implied == 3)
        {
            yield return Say(member, Status.Watch, message, T("Dry the hall, or have an engineer check it for that class.", "Trocknen Sie die Halle, oder lassen Sie sie für diese Klasse nachweisen."));
        }
        else if (moisture.CoversAYear)
        {
            yield return Say(member, Status.Ok, message, T("Enter class 2. The strength is the same, but creep is greater, and glue and steel must suit it.",
                "Tragen Sie Klasse 2 ein. Die Festigkeit bleibt gleich, aber das Kriechen ist größer, und Klebstoff und Stahl müssen dafür taugen."));
        }
    }
}
