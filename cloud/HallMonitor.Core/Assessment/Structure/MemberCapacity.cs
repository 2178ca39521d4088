using System.Text.Json.Serialization;
using HallMonitor.Core.Halls;
using HallMonitor.Engineering.Elements;
using HallMonitor.Engineering.Girders;
using HallMonitor.Engineering.Girders.Checks;
using HallMonitor.Engineering.Reinforcement;

namespace HallMonitor.Core.Assessment.Structure;

/// <summary>What a member can carry today, and how sure that is.</summary>
/// <param name="Checked">Null for a structure that only its engineer checks, and where the rest is from a checkpoint.</param>
/// <param name="SplitAtM">A place where cracks go through the width.</param>
/// <param name="NotChecked">Without those that an engineer vouches for.</param>
internal sealed record MemberCapacity(
    [property: JsonIgnore] IMemberReport? Checked, double? AdmissibleKnM2, double CrackFactor, double? SplitAtM, IReadOnlyList<OpenCheck> NotChecked, IReadOnlyList<Voucher> Vouched)
{
    private const string StructureKey = "structure";

    /// <summary>Null unless it is a girder.</summary>
    [JsonIgnore]
    public GirderReport? Report => Checked as GirderReport;

    public bool IsUpperLimit => NotChecked.Any(check => check.CouldGovern);

    public static MemberCapacity Of(Hall hall, Member member, DateOnly today, double codeSnowKnM2, bool wetForASeason)
    {
        var report = ReportOf(member, today, codeSnowKnM2, wetForASeason);
        var (narrowestM, residualRatio) = Narrowest(member);
        var open = OpenChecks(member, report, today).ToList();
        if (member.Girder is null && residualRatio < hall.Code.CrackFactor)
        {
            open.Add(new("cracks", T("its cracks are deeper than the code allows for, which its admissible load may not cover",
                "die Risse sind tiefer, als die Norm ansetzt, was die zulässige Last womöglich nicht abdeckt"), true));
        }
        if (report is null && wetForASeason && member.ServiceClass != 3)
        {
            open.Add(new("service_class", T("it has been wet for a season, which the engineer's figure may not cover",
                "das Bauteil war eine Jahreszeit lang nass, was der Wert des Ingenieurs womöglich nicht abdeckt"), true));
        }

        var vouched = hall.Vouched.Where(v => v.Member == member.Id && v.Check != StructureKey && open.Exists(check => check.Key == v.Check)).ToList();
        return new(report, residualRatio <= 0 && report?.Admissible.AsSplit != true ? 0 : report?.Admissible.KnM2 ?? member.EngineersSnowKnM2, Math.Min(hall.Code.CrackFactor, residualRatio),
            residualRatio <= 0 ? narrowestM : null, open.FindAll(check => !vouched.Exists(v => v.Check == check.Key)), vouched);
    }

    /// <summary>All by which one member of one hall's file can differ from day to day.</summary>
    public static string Circumstances(Member member, DateOnly today, bool wetForASeason) =>
        $"{wetForASeason} {member.Reinforcement.Count(zone => zone.IsInPlace(today))} {member.OpenDamages(today).Count()}";

    /// <param name="isWet">Then it is checked in service class 3.</param>
    public static IMemberReport? ReportOf(Member member, DateOnly today, double snowKnM2, bool isWet) =>
        member.GirderOn(today) is { } girder ? new GirderReport(isWet ? girder with { ServiceClass = 3 } : girder, snowKnM2)
        : member.Element is { } element ? new ElementReport(isWet ? element with { Setting = element.Setting with { ServiceClass = 3 } } : element, snowKnM2)
        : null;

    public static IEnumerable<OpenCheck> OpenChecks(Member member, IMemberReport? report, DateOnly today)
    {
        if (report is null)
        {
            yield return member.EngineersSnowKnM2 is null
                ? new(StructureKey, T("it is no simple girder, and admissible_snow_kn_m2 is not given",
                    "es ist kein Einfeldträger, und die zulässige Schneelast ist nicht angegeben"), true)
                : new(StructureKey, T("it is no simple girder, so its admissible load is its engineer's",
                    "es ist kein Einfeldträger, daher stammt die zulässige Last vom Ingenieur"), false);
        }
        foreach (var check in report?.NotChecked ?? [])
            yield return check;
        if (report is GirderReport { IsOutsideSplitModel: true })
            yield return new("split_girder", SplitGirder.NearApex, true);
        if (member.OpenDamages(today).Any())
            yield return new("damage", T("what its unrepaired damage costs in strength cannot be calculated", "der Verlust an Tragfähigkeit lässt sich nicht berechnen"), true);
        if (member.Girder is null && member.Reinforcement.Any(r => r.IsInPlace(today)))
            yield return new("fasteners", T("the installed screws or rods are not checked, and add no strength here", "Schrauben oder Stangen werden weder geprüft noch angerechnet"), false);
    }

    /// <summary>The least residual ratio. It lies at a crack's end, since cracks are level in between.</summary>
    private static (double AtM, double ResidualRatio) Narrowest(Member member)
    {
        // With no depth known, a section of none makes all levels neighbours, which is the safe side.
        Section At(double xM) => member.Girder?.Geometry.At(xM) ?? new(xM, 0, 0);
        return member.Cracks.SelectMany(c => new[] { c.FromM, c.ToM })
            .Select(xM => (xM, Ratio: CrackPlane.In(At(xM), member.Cracks, member.WidthMm, member.Girder?.LamellaMm ?? Girder.DefaultLamellaMm).Min(p => p.ResidualRatio)))
            .DefaultIfEmpty((0, 1)).MinBy(place => place.Item2);
    }
}
