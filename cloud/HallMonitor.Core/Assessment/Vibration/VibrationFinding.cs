using HallMonitor.Engineering.Vibration;

namespace HallMonitor.Core.Assessment.Vibration;

/// <summary>A change of frequency asks for an inspection. It never sizes a crack, since supports that give way move the frequencies as cracks do.</summary>
internal static class VibrationFinding
{
    private const int LongestBlindDays = 14;

    public static Finding Of(MemberVibration vibration)
    {
        Finding Say(Status status, Phrase message, Phrase action) => new(FindingKind.Vibration, vibration.Member, status, message, action);
        var modes = vibration.History.Modes;
        if (vibration.History.Changed is { Change: { } change } changed)
        {
            // An acceptance would also cover the next change; an inspection renews the baseline instead.
            var (message, action) = Describe(changed, change);
            return Say(Status.Watch, message, action) with { CallsSpecialInspection = !change.MayBeSnow, CanBeAccepted = false };
        }

        var checkSensors = T("Check that the accelerometers are fixed firmly, and that their records are long enough.",
            "Prüfen Sie, ob die Beschleunigungssensoren fest sitzen und ihre Aufzeichnungen lang genug sind.");
        var lastSeen = modes.Max(mode => (DateOnly?)mode.Days[^1].Day);
        if (BlindSince(vibration, lastSeen) is { } since)
        {
            return Say(Status.Unknown, T($"The accelerometers have shown no steady natural frequency since {since}.", $"Die Beschleunigungssensoren zeigen seit {since} keine beständige Eigenfrequenz.")
                + (vibration.Records is [.., { Problem: { } problem }] ? T($" {problem}") : Empty), checkSensors);
        }
        if (modes.FirstOrDefault(mode => mode.IsLost)?.Days[^1] is { } lost)
        {
            return Say(Status.Unknown, T($"The natural frequency of {lost.Hz:0.00} Hz has not shown since {lost.Day}.", $"Die Eigenfrequenz von {lost.Hz:0.00} Hz zeigt sich seit {lost.Day} nicht mehr."),
                checkSensors + T(" If they are, have the member inspected.", " Wenn ja, lassen Sie das Bauteil prüfen."));
        }
        if (!modes.Any(mode => mode.HasBaseline))
        {
            var (days, needed) = (modes.Select(mode => mode.BaselineDays).DefaultIfEmpty().Max(), FrequencyBaseline.LeastDays);
            return Say(Status.Ok, T($"The usual natural frequencies are still being learnt ({days} of {needed} days without snow), so a change would not show yet.",
                $"Die üblichen Eigenfrequenzen werden noch gelernt ({days} von {needed} Tagen ohne Schnee); eine Änderung fiele noch nicht auf."), Finding.NothingToDo);
        }
        return Say(Status.Ok, T($"Up to {lastSeen}, the natural frequencies show no lasting change beyond what climate and snow explain.",
            $"Bis {lastSeen} zeigen die Eigenfrequenzen keine bleibende Änderung über das hinaus, was Klima und Schnee erklären.")
            + (modes.Any(mode => mode.Days[^1] is { Exposure: { IsBare: false, SnowShare: not null } } last && last.Day == lastSeen)
                ? T(" The snow may hide one until it has gone.", " Solange Schnee liegt, kann er eine verdecken.") : Empty), Finding.NothingToDo);
    }

    /// <summary>Counted up to the newest reading: a sensor that is silent altogether has a finding of its own.</summary>
    private static DateOnly? BlindSince(MemberVibration vibration, DateOnly? lastSeen)
    {
        var days = vibration.Sensors.SelectMany(sensor => sensor.Valid is [.., var last] ? new[] { sensor.FirstValid!.Value, last.Time } : [])
            .Concat(vibration.Records.Select(record => record.Time)).Select(DateOnly.FromDateTime).ToList();
        return days.Count > 0 && (lastSeen ?? days.Min()) is var since && days.Max() > since.AddDays(LongestBlindDays) ? since : null;
    }

    private static (Phrase Message, Phrase Action) Describe(WatchedMode mode, FrequencyChange change)
    {
        var (hz, pct) = (mode.Days.Last(day => day.Day <= change.Since).ExpectedHz, Math.Abs(100 * change.Shift));
        var way = change.Shift < 0 ? T("lower", "niedriger") : T("higher", "höher");
        var what = T($"Since {change.Since}, the natural frequency of {hz:0.00} Hz has been {pct:0.0} % {way} than the climate explains. ",
            $"Seit {change.Since} ist die Eigenfrequenz von {hz:0.00} Hz um {pct:0.0} % {way}, als das Klima erklärt. ");
        if (change.MayBeSnow)
        {
            return (what + T("This may be snow, which nothing measures here, or a loss of stiffness.", "Das kann Schnee sein, den hier nichts misst, oder ein Verlust an Steifigkeit."),
                T("Measure the snow on the roof. If there is none, have the member inspected.", "Messen Sie den Schnee auf dem Dach. Liegt keiner, lassen Sie das Bauteil prüfen."));
        }
        var inspect = T("Have the member, its supports and its connections inspected.", "Lassen Sie das Bauteil, seine Auflager und seine Anschlüsse prüfen.");
        return change.Shift < 0
            ? (what + T("No known snow accounts for it: the member has lost stiffness, or carries more.", "Kein bekannter Schnee erklärt das: Das Bauteil hat Steifigkeit verloren oder trägt mehr."),
                T("Look on the roof for water, drifts and new loads. ", "Suchen Sie auf dem Dach nach Wasser, Verwehungen und neuen Lasten. ") + inspect)
            : (what + T("The member carries less, or bears on something new.", "Das Bauteil trägt weniger oder liegt auf etwas Neuem auf."), inspect);
    }
}
