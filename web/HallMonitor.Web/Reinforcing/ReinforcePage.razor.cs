using HallMonitor.Core.Assessment;
using HallMonitor.Core.Assessment.Moisture;
using HallMonitor.Core.Book;
using HallMonitor.Core.Editing;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Reinforcing;
using HallMonitor.Engineering.Reinforcement;
using HallMonitor.Protocol.Input;
using HallMonitor.Web.Members;
using HallMonitor.Web.Reports;
using HallMonitor.Web.Shell;
using Microsoft.AspNetCore.Components;

namespace HallMonitor.Web.Reinforcing;

public partial class ReinforcePage
{
    private static readonly Phrase TargetLabel = T("Snow to carry (kN/m²)", "Zu tragender Schnee (kN/m²)"), CoreLabel = T("Core moisture that day (%)", "Kernfeuchte an dem Tag (%)");

    private HallAssessment? _assessment;
    private Proposal? _proposal;
    private CheckedLayout? _layout;
    private List<TypedKeys> _zones = [];
    private GirderEdge _drivenFrom;
    private DateOnly _day;
    private string? _chosen, _target, _corePct, _by;

    /// <summary>The zones no longer say what was checked, so its result is not shown.</summary>
    private bool _isChanged;

    [SupplyParameterFromQuery]
    private string? Member { get; set; }

    private HallAssessment Assessment => _assessment ??= RecentAssessment.Of(Portfolio, Book);

    private IEnumerable<MemberAssessment> Girders => Assessment.Members.Where(each => each.Capacity.Report is not null);

    /// <summary>By default the weakest.</summary>
    private MemberAssessment? Assessed => Girders.FirstOrDefault(each => each.Member.Id == (_chosen ?? Member)) ?? Girders.MinBy(each => each.Capacity.AdmissibleKnM2);

    private MapNode File => field ??= Book.Document();

    private TypedKeys Prices => field ??= new(File, ReinforcementInput.Write(Hall.Prices), FastenerFields.Prices.Fields);

    /// <summary>The last day of readings stands for the week after it.</summary>
    private double? ModelledCorePct => Assessed!.Moisture.History?.Days.Where(day => day.Day <= _day && day.Day >= _day.AddDays(-7)).Cast<MoistureDay?>().LastOrDefault() is { } day ? Math.Round(day.CorePct, 1) : null;

    protected override void OnInitialized() => _day = Today;

    private static Phrase ZoneName(int index) => T($"Zone {index + 1}", $"Bereich {index + 1}");

    private void Choose(string? member) => (_chosen, _proposal, _layout, Done) = (member, null, null, null);

    private void Show(CheckedLayout layout) =>
        (_layout, _zones, _isChanged) = (layout, [.. layout.Zones.Select(zone => new TypedKeys(File, ReinforcementInput.Write(zone), FastenerFields.Zone))], false);

    private void AddZone()
    {
        _zones.Add(new(File, _zones is [.., var last] ? last.Node : MapNode.Empty.With("purpose", ReinforcementPurpose.Shear).With("fastener", Fastener.Screw), FastenerFields.Zone));
        _isChanged = true;
    }

    private Task DesignAsync() => RunAsync(T("Searching…", "Wird gesucht…"), async () =>
    {
        Choose(Assessed!.Member.Id);
        Reload();
        _assessment = await Task.Run(() => RecentAssessment.Of(Portfolio, Book));
        _proposal = await Task.Run(() => Proposal.For(ReadTask(), _drivenFrom));
        Show(_proposal.Best);
    });

    private DesignTask ReadTask()
    {
        var targetKnM2 = Typed.OptionalNumber(_target, TargetLabel, 0, DesignTask.HighestTargetKnM2);
        return new(Assessment, _chosen!, targetKnM2, Prices.Read(FastenerFields.Prices.Label, ReinforcementInput.ReadPrices));
    }

    private Task CheckAsync() => RunAsync(T("Checking…", "Wird nachgewiesen…"), async () =>
    {
        var task = _proposal!.Task;
        List<FastenerZone> zones = [.. _zones.Select((zone, i) => zone.Read(ZoneName(i), fields => ReinforcementInput.ReadZone(fields, task.Member.SpanM, Hall.Fasteners)))];
        Show(await Task.Run(() => new CheckedLayout(task, zones)));
        Done = _layout!.ReachesTarget ? _layout.Verdict : throw new InputException(_layout.Verdict);
    });

    private Task InstallAsync() => RunAsync(T("Recording…", "Wird erfasst…"), async () =>
    {
        var (layout, before) = (_layout!, Assessment.StatusOf(Assessed!.Member));
        if (Portfolio.Book(Id).Revision.Number != Book.Revision.Number)
            throw new InputException(T("The hall has been changed since this layout was checked. Design it again.", "Die Halle wurde seit diesem Nachweis geändert. Bemessen Sie erneut."));
        var record = ReinforcementInstalled.Of(layout, _day, Typed.OptionalNumber(_corePct, CoreLabel, 2, 35) ?? ModelledCorePct, _by ?? "");
        _assessment = await Task.Run(() =>
        {
            var calculation = new Upload(T("reinforcement.pdf", "Verstärkung.pdf").ToString(), ReinforcementReport.Pdf(layout, Portfolio.Now, Languages.Current));
            Write(record with { Documents = [calculation.Attachment] }, calculation);
            return RecentAssessment.Of(Portfolio, Book);
        });
        Choose(record.Member);
        var (load, after) = (MemberParts.Load(Assessed!.Capacity.AdmissibleKnM2, Assessed.Capacity.IsUpperLimit), Assessment.StatusOf(Assessed.Member));
        Done = T($"Recorded. {record.Member} may now carry {load}. Its status was \"{before}\" and is \"{after}\".", $"Erfasst. {record.Member} darf jetzt {load} tragen. Sein Status war „{before}“ und ist „{after}“.");
    });
}
