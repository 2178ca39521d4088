using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Core.Book;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Girders;
using HallMonitor.Engineering.Girders.Checks;
using HallMonitor.Protocol;

namespace HallMonitor.Core.Assessment;

/// <param name="Replaces">The index of the member's crack that has become this one; null for a new one.</param>
internal sealed record TriedCrack(string Member, Crack Crack, int? Replaces = null);

/// <summary>Changes that are only tried. They go through the real assessment, and nothing is stored.</summary>
internal sealed record WhatIf
{
    public TriedCrack? Crack { get; init; }

    /// <summary>All the snow on the roof, in place of what is measured. It counts as weighed.</summary>
    public double? SnowKnM2 { get; init; }

    /// <summary>Permanent, and evenly over the roof that a member carries.</summary>
    public double AddedKnM2 { get; init; }

    public int? ServiceClass { get; init; }

    /// <summary>Those that get the added load and the service class; null for all.</summary>
    public IReadOnlySet<string>? Members { get; init; }

    public bool Changes(Member member) => Crack?.Member == member.Id || ChangesStatics(member);

    public WhatIfOutcome Try(Portfolio portfolio, HallBook book)
    {
        var (hall, now) = (book.Hall, portfolio.Now);
        var (live, read) = (portfolio.Readings.Marks(hall.Id).LiveSensors, hall.Sensors.ToDictionary(sensor => sensor.Id, sensor => portfolio.Readings.Read(hall.Id, sensor.Id)));
        var observed = portfolio.Observed(hall, now);
        HallAssessment Assess(Hall variant, HallBook known) => Assessor.Assess(variant, sensor => read[sensor.Id], now, liveSensors: live, book: known, observed: observed);

        var (today, changed) = (Assess(hall, book), Changed(hall));
        if (SnowKnM2 is { } snowKnM2)
        {
            // No sensor of a hall has an empty id.
            read[""] = [new Reading(now, snowKnM2)];
            changed = changed with { Sensors = [.. hall.Sensors.Where(sensor => !sensor.Kind.MeasuresSnow()), new("", SensorKind.SnowLoad)] };
            book = book with { Entries = [.. book.Entries.Where(entry => entry.Record is not SnowRecord)] };
        }
        return new(this, today, Assess(changed, book), [.. hall.Members.Where(IsBeyondItsFigure).Select(member => member.Id)]);
    }

    private bool IsChosen(Member member) => Members?.Contains(member.Id) ?? true;

    private bool ChangesStatics(Member member) => IsChosen(member) && (AddedKnM2 > 0 || (ServiceClass is not null && ServiceClass != member.ServiceClass));

    /// <summary>An engineer's admissible load says nothing of more permanent load, or of a wetter climate.</summary>
    private bool IsBeyondItsFigure(Member member) => member is { Girder: null, Element: null } && IsChosen(member) && (AddedKnM2 > 0 || ServiceClass > (member.ServiceClass ?? 1));

    /// <summary>An engineer's word was given for the member as it is, so it does not cover the changed one.</summary>
    private Hall Changed(Hall hall) => hall with
    {
        Members = [.. hall.Members.Select(member => WithStatics(WithCrack(member)))],
        Vouched = [.. hall.Vouched.Where(voucher => !ChangesStatics(hall.Member(voucher.Member)!) && !(voucher.Member == Crack?.Member && voucher.Check == "cracks"))],
        Accepted =
        [
            .. hall.Accepted.SelectMany(accepted => accepted.Kind is FindingKind.Crack or FindingKind.Capacity or FindingKind.Damage
                ? hall.Members.Where(member => (accepted.Member ?? member.Id) == member.Id && !Changes(member)).Select(member => accepted with { Member = member.Id })
                : [accepted]),
        ],
    };

    private Member WithCrack(Member member)
    {
        if (Crack?.Member != member.Id)
            return member;
        IReadOnlyList<Crack> cracks = Crack.Replaces is { } index
            ? [.. member.Cracks.Select((old, i) => i == index ? Crack.Crack with { Previous = old.Previous ?? old } : old)]
            : [.. member.Cracks, Crack.Crack];
        return member with { Cracks = cracks, Girder = member.Girder is null ? null : member.Girder with { Cracks = cracks } };
    }

    private Member WithStatics(Member member)
    {
        if (!ChangesStatics(member))
            return member;
        member = member with { ServiceClass = ServiceClass ?? member.ServiceClass };
        if (member.Element is { Setting: var setting } element)
            return member with { Element = element with { Setting = setting with { ServiceClass = member.ServiceClass!.Value, RoofKnM2 = setting.RoofKnM2 + AddedKnM2 } } };
        if (member.Girder is not { Loads: var loads } girder)
            return member with { EngineersSnowKnM2 = member.EngineersSnowKnM2 is { } knM2 ? Math.Max(0, knM2 - AddedKnM2) : null };
        return member with
        {
            Girder = girder with
            {
                ServiceClass = ServiceClass ?? girder.ServiceClass,
                Loads = loads with
                {
                    DeadKnM = loads.DeadKnM + AddedKnM2 * loads.SpacingM,
                    PointLoads = [.. loads.PointLoads.Select(point => point with { DeadKn = point.DeadKn + AddedKnM2 * point.SnowAreaM2 })],
                },
            },
        };
    }
}

/// <param name="Unproven">Structures that only their engineer can check for the change. With one of them, nothing is ok.</param>
internal sealed record WhatIfOutcome(WhatIf Tried, HallAssessment Today, HallAssessment Then, IReadOnlyList<string> Unproven)
{
    /// <summary>The load under which the checks of both sides are compared.</summary>
    public double CheckedSnowKnM2 => Tried.SnowKnM2 ?? Today.CodeSnow.RoofKnM2;

    public Verdict NowThen => Doubted(Then.Now);

    public Verdict StructureThen => Doubted(Then.Structure);

    public Status StatusThen(Member member) => Then.StatusOf(member) is var status && status == Status.Ok && Unproven.Contains(member.Id) ? Status.Unknown : status;

    /// <summary>Under <see cref="CheckedSnowKnM2"/>; null for a structure that only its engineer checks.</summary>
    public IMemberReport? Report(MemberAssessment assessed) => Tried.SnowKnM2 is { } snowKnM2 ? assessed.Capacity.Checked?.Under(snowKnM2) : assessed.Capacity.Checked;

    private Verdict Doubted(Verdict verdict) => verdict.Status != Status.Ok || Unproven.Count == 0 ? verdict : new(Status.Unknown,
        T($"The engineer's admissible load for {string.Join(", ", Unproven)} was not worked out for this change.",
            $"Die vom Ingenieur angegebene zulässige Last für {string.Join(", ", Unproven)} wurde nicht für diese Änderung ermittelt."),
        T("Have that structure calculated again.", "Lassen Sie dieses Tragwerk neu berechnen."));
}
