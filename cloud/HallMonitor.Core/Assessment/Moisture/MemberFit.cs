using HallMonitor.Core.Assessment.Checkpoints;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Moisture;

namespace HallMonitor.Core.Assessment.Moisture;

/// <summary>The model fitted to one member's electrodes.</summary>
/// <param name="Electrodes">In the order of the fit's tracks.</param>
internal sealed record MemberFit(MoistureFit Fit, IReadOnlyList<Electrode> Electrodes, DateOnly FirstDay)
{
    /// <summary>The air that was missed during a long gap shows in the wood for about as long.</summary>
    private const int DaysAfterGap = 21;

    /// <summary>The fitted model hour by hour; null unless it is the better one.</summary>
    public MoistureHistory? History { get; init; }

    public Phrase Summary => T($"On readings that it had not seen, the fitted model errs by {Fit.Error?.FittedPct:0.00} points, and the usual one by {Fit.Error?.UsualPct:0.00}. ",
            $"Bei Messwerten, die es nicht kannte, irrt das angepasste Modell um {Fit.Error?.FittedPct:0.00} Prozentpunkte, das übliche um {Fit.Error?.UsualPct:0.00}. ")
        + (History is not null ? T("The fitted model is shown. Warnings go by the worse of the two.", "Gezeigt wird das angepasste Modell. Für Warnungen gilt das ungünstigere der beiden.")
            : Fit.Misfits.Count > 0 ? T("An electrode contradicts it, so the usual model is shown.", "Eine Elektrode widerspricht ihm, daher wird das übliche Modell gezeigt.")
            : T("It is not yet clearly better over half a year, so the usual model is shown.", "Es ist noch nicht über ein halbes Jahr deutlich besser, daher wird das übliche Modell gezeigt."));

    /// <summary>These give no all-clear.</summary>
    public IEnumerable<Electrode> TooDry => Fit.Misfits.Where(misfit => misfit.Kind == MisfitKind.TooDry).Select(misfit => Electrodes[misfit.Electrode]);

    /// <summary>Null until an electrode of known depth has been read beside the air for over a month.</summary>
    public static MemberFit? Of(Member member, MoistureHistory usual, IEnumerable<Electrode> all, Past past)
    {
        var electrodes = all.Where(e => e.Sensor.DepthMm >= MoistureFit.ShallowestMm && e.Sensor.DepthMm <= member.WidthMm - MoistureFit.ShallowestMm).OrderBy(e => e.Sensor.DepthMm).ToList();
        if (electrodes.Count == 0)
            return null;
        var (firstDay, name) = (usual.Days[0].Day, $"fit {member.Id} {usual.Climate.Name}");
        int IndexOf(DateTime time) => DateOnly.FromDateTime(time).DayNumber - firstDay.DayNumber;
        double?[] DaysOf(Electrode electrode)
        {
            var pct = new double?[usual.Days.Count];
            foreach (var (day, mean) in electrode.Daily.Between(firstDay, usual.Days[^1].Day))
                pct[day.DayNumber - firstDay.DayNumber] = mean;
            foreach (var gap in usual.Gaps)
                pct.AsSpan(Math.Clamp(IndexOf(gap.From) + 1, 0, pct.Length)..Math.Min(IndexOf(gap.To) + DaysAfterGap + 1, pct.Length)).Clear();
            return pct;
        }

        var known = MoistureSimulation.IsSettledAt(usual.Climate, past.From) ? past.Recall<double>(name).ToArray() : null;
        var keptDay = past.Next is { } next && MoistureSimulation.IsSettledAt(usual.Climate, next.Horizon) ? IndexOf(next.Horizon) : (int?)null;
        var fit = new MoistureFit(member.WidthMm, usual.StartPct, usual.Parameters, [.. usual.Days.Select(day => day.EquilibriumPct)],
            electrodes.ConvertAll(e => new ElectrodeDays(e.Sensor.DepthMm!.Value, DaysOf(e), e.Sensor.Point)), known, keptDay);
        if (keptDay is not null)
            past.Next!.Put<double>(name, fit.Kept);
        return fit.Error is null ? null : new(fit, electrodes, firstDay);
    }

    /// <summary>Measured less expected, on the days that were judged.</summary>
    public Dictionary<DateOnly, double> ExcessPct(int electrode) => Fit.Tracks[electrode].JudgedDays.ToDictionary(FirstDay.AddDays, Fit.Tracks[electrode].ExcessOn);

    public IEnumerable<Finding> Findings(Member member) => Fit.Misfits.Select(misfit =>
    {
        var (id, since, last, points) = (Electrodes[misfit.Electrode].Sensor.Id, FirstDay.AddDays(misfit.SinceDay), FirstDay.AddDays(misfit.LastDay), Math.Abs(misfit.ExcessPct));
        Finding finding = misfit.Kind switch
        {
            MisfitKind.Leak => new(FindingKind.MoistureLevel, member.Id, Status.Watch,
                T($"The wood at sensor {id} has been wetter than the air explains since {since}, by {points:0.0} points on {last}. Water may be getting in.",
                    $"Das Holz am Sensor {id} ist seit dem {since} feuchter, als die Luft erklärt, am {last} um {points:0.0} Prozentpunkte. Vielleicht dringt Wasser ein."),
                T("Look for a leak or condensation there. If all is dry, check the electrode and the hygrometer.",
                    "Suchen Sie dort nach Undichtigkeiten oder Tauwasser. Ist alles trocken, prüfen Sie die Elektrode und das Hygrometer.")),
            MisfitKind.PartsFromNeighbours => new(FindingKind.Sensor, member.Id, Status.Unknown,
                T($"Sensor {id} has read wetter than the air and its neighbours explain since {since}, by {points:0.0} points on {last}.",
                    $"Sensor {id} zeigt seit dem {since} mehr Feuchte, als die Luft und seine Nachbarn erklären, am {last} um {points:0.0} Prozentpunkte."),
                T("Check it with a hand meter. If it is right, water is getting in through a crack or from above.",
                    "Prüfen Sie ihn mit einem Handmessgerät. Stimmt er, dringt Wasser durch einen Riss oder von oben ein.")),
            _ => new(FindingKind.Sensor, member.Id, Status.Unknown,
                T($"Sensor {id} has read drier than the air explains since {since}, by {points:0.0} points on {last}.",
                    $"Sensor {id} zeigt seit dem {since} weniger Feuchte, als die Luft erklärt, am {last} um {points:0.0} Prozentpunkte."),
                T("Check its contact and cable, look for a crack between its pins, and check the hygrometer.",
                    "Prüfen Sie Kontakt und Kabel, suchen Sie einen Riss zwischen den Stiften, und prüfen Sie das Hygrometer.")),
        };
        return finding with { Sensor = id };
    });
}
