using HallMonitor.Core.Assessment.Gauges;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Observed;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Girders.Checks;
using HallMonitor.Engineering.Loads;
using HallMonitor.Engineering.Snow;
using HallMonitor.Protocol;

namespace HallMonitor.Core.Assessment.Snow;

/// <summary>What the weakest member may carry. It changes seldom, so new snow can be held against it without checking the members again.</summary>
/// <param name="Member">Null if no member has an admissible load.</param>
/// <param name="Uncertain">Members whose admissible load is missing or only an upper limit.</param>
internal sealed record SnowLimit(string? Member, double? AdmissibleKnM2, IReadOnlyList<string> Uncertain)
{
    public static SnowLimit Of(IReadOnlyList<MemberAssessment> members)
    {
        var weakest = members.Where(m => m.Capacity.AdmissibleKnM2 is not null).MinBy(m => m.Capacity.AdmissibleKnM2);
        return new(weakest?.Member.Id, weakest?.Capacity.AdmissibleKnM2, [.. members.Where(m => m.Capacity.AdmissibleKnM2 is null || m.Capacity.IsUpperLimit).Select(m => m.Member.Id)]);
    }
}

/// <summary>The snow on the roof against its limit.</summary>
/// <param name="Sources">The best first.</param>
internal sealed record SnowAssessment(Hall Hall, IReadOnlyList<SnowSource> Sources, SnowLimit Limit)
{
    private const double Hysteresis = 0.05;

    /// <summary>Less than this is a bare roof, within a scale's drift.</summary>
    public const double BareKnM2 = 0.02;

    public required DateTime At { get; init; }

    public required HallGauges Gauges { get; init; }

    /// <summary>Also of sources that have since fallen silent.</summary>
    public required IReadOnlyList<Disagreement> Disagreements { get; init; }

    public required Weather? Weather { get; init; }

    public required RoofCleared? Clearing { get; init; }

    /// <summary>The one that sets the upper end: the best that is fresh and can be believed, unless a heavier one contradicts it.</summary>
    public SnowSource? Source => Best is { } best
        ? Disagreements.Where(d => d.Light == best && d is { Outweighs: true, Heavy.IsCurrent: true }).Select(d => d.Heavy).Prepend(best).MaxBy(s => s.Last.UpperKnM2)
        : null;

    /// <summary>The source, and those that agree with it. A weight on the roof needs no help, and the ground says little of a roof that is measured.</summary>
    public IReadOnlyList<SnowSource> Basis => Source is not { } lead ? []
        : [lead, .. Sources.Where(other => other != lead && lead.Rank != SnowRank.RoofWeight && other.IsCurrent && other.IsOnRoof == lead.IsOnRoof && !other.RestsForSummer
            && other.Last.LowerKnM2 <= lead.Last.UpperKnM2 && other.Last.UpperKnM2 >= lead.Last.LowerKnM2 && (other.Last.Time - lead.Last.Time).Duration() <= TimeSpan.FromHours(6))];

    /// <summary>The range is the source's own, so that a vague one neither widens nor narrows it. Within it, each counts by the inverse square of its range.</summary>
    public SnowLoad? Load
    {
        get
        {
            static double Weight(SnowSource source) => Math.Pow(source.Last.UpperKnM2 - source.Last.LowerKnM2 + BareKnM2, -2);
            return Basis is not [{ Last: var lead }, ..] basis ? null
                : basis.Count == 1 ? lead
                : lead with { KnM2 = Math.Clamp(basis.Sum(s => Weight(s) * s.Last.KnM2) / basis.Sum(Weight), lead.LowerKnM2, lead.UpperKnM2) };
        }
    }

    /// <summary>Null unless the hall has switched the weather on.</summary>
    public SnowForecast? Forecast => Hall.Weather is null && Weather is null ? null : new(this);

    public double? AdmissibleKnM2 => Limit.AdmissibleKnM2;

    public double? Utilisation => Load is { } load ? UtilisationOf(load) : null;

    /// <summary>Today's depth, if a sensor gives one that is enough to tell the snow's density.</summary>
    public double? DepthCm => Load is { KnM2: > BareKnM2 }
        ? Sources.FirstOrDefault(s => s.Record is { IsFresh: true, Sensor.Kind: SensorKind.SnowDepth, Valid: [.., { Value: >= 5 }] } && (s == Source || !s.Record.Sensor.IsOutside))
            ?.Record.Valid[^1].Value
        : null;

    /// <summary>Of today's snow at the upper end of its range, so that centimetres agree with the verdict; else of old snow.</summary>
    public double KnM2PerCm => Load?.UpperKnM2 / DepthCm ?? SnowWater.OldSnowKnM2PerCm;

    /// <summary>The one that the finding speaks of: today's best, unless one fell silent on a worse warning.</summary>
    public SnowSource? Deciding => SilentWarning is { } silent && StatusBy(silent) > (Source is null ? Status.Unknown : StatusBy(Source)) ? silent : Source;

    public Finding Finding => SnowFinding.Of(this);

    /// <summary>A source that fell silent on a warning, and that no better one overrules. The warning stands until the roof is cleared, or another source has seen the snow gone.</summary>
    public SnowSource? SilentWarning => Sources
        .Where(silent => silent is { IsCurrent: false, IsBeforeClearing: false } && StatusBy(silent) > Status.Ok)
        .Where(silent => !Sources.Any(other => !Disagreements.Any(d => d.Light == other && d.Heavy == silent && d.Outweighs) && Overrules(other, silent)))
        .MaxBy(StatusBy);

    /// <summary>A daily one yields to a later and heavier measurement by hand.</summary>
    private SnowSource? Best => Sources.FirstOrDefault(s => s.IsCurrent && !Sources.Any(s.IsRefutedBy)) is { } best
        ? Sources.FirstOrDefault(hand => hand is { Record.Sensor.IsByHand: true, IsCurrent: true }
            && best.Record.IsReadDaily && hand.Last.Time > best.Last.Time && hand.Last.UpperKnM2 > best.Last.UpperKnM2) ?? best
        : null;

    public static SnowAssessment Of(Hall hall, HallReadings readings, SnowLimit limit)
    {
        static List<SnowSource> Ranked(IEnumerable<SnowSource?> sources) =>
            [.. sources.OfType<SnowSource>().OrderBy(s => s.RestsForSummer).ThenBy(s => s.Rank).ThenByDescending(s => s.Last.UpperKnM2)];
        var roofShare = CodeSnow.At(hall.Site).RoofShare;
        var sensors = Ranked(readings.Snow.Select(record => new SnowSource(record, readings, hall.Site, roofShare)));
        var others = Ranked([.. sensors, WeatherSnow.Source(readings, roofShare, sensors)]);
        var gauges = HallGauges.Of(hall, readings, others);
        var all = Ranked(others.Concat(gauges.Loads.Select(felt => new SnowSource(felt, readings, hall.Site, roofShare))));
        return new(hall, all, limit)
        {
            At = readings.At,
            Gauges = gauges,
            Disagreements = [.. Disagreement.Among(all, readings.Clearing)],
            Weather = readings.Observed.Weather,
            Clearing = readings.Clearing,
        };
    }

    /// <summary>The same snow against one member alone.</summary>
    public SnowAssessment On(MemberAssessment member) => this with { Limit = SnowLimit.Of([member]) };

    public double? UtilisationOf(SnowLoad load) => AdmissibleKnM2 is { } admissible ? Check.Capped(load.UpperKnM2 / admissible) : null;

    public Status StatusBy(SnowSource source)
    {
        bool Reached(double threshold) => Trigger.IsOn(source.History, load => UtilisationOf(load) ?? 0, threshold, threshold - Hysteresis);
        return Reached(Hall.Thresholds.SnowAct) ? Status.Act : Reached(Hall.Thresholds.SnowWatch) ? Status.Watch : Status.Ok;
    }

    /// <summary>Any sensor goes before the weather, so an outage raises no warning that was not there before.</summary>
    private static bool Overrules(SnowSource other, SnowSource silent) =>
        (other is { IsCurrent: true, RestsForSummer: false } && other.Rank < silent.Rank && (silent.Rank == SnowRank.Weather || (other.IsOnRoof && other.Last.Time >= silent.Last.Time)))
        || (other.Rank == SnowRank.Weather
            ? other.IsCurrent && other.History.Any(load => load.Time > silent.Last.Time && load.UpperKnM2 < BareKnM2)
            : other.History.Any(load => load.Time > silent.Last.Time && load.KnM2 < BareKnM2));
}
