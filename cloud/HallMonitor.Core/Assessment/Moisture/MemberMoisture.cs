using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Moisture;

namespace HallMonitor.Core.Assessment.Moisture;

/// <summary>Gamper's figures for the last year of one set of electrodes, or of the model.</summary>
/// <param name="depths">Asked for only when someone looks.</param>
internal sealed class MeasuringPoint(Phrase name, bool isMeasured, bool isCurrent, DateOnly from, DateOnly to, Func<IEnumerable<(double DepthMm, SortedList<DateOnly, double> Pct)>> depths)
{
    private const int Days = 365;

    public Phrase Name => name;

    public bool IsMeasured => isMeasured;

    public bool IsCurrent => isCurrent;

    public DateOnly From => from;

    public DateOnly To => to;

    public PointStatistics Statistics => field ??= PointStatistics.Of(
        depths().Select(d => (d.DepthMm, Pct: (IReadOnlyDictionary<DateOnly, double>)d.Pct.Between(from, to).ToDictionary())).Where(d => d.Pct.Count > 0));

    public int ImpliedServiceClass => Sorption.ServiceClass(Statistics.MeanPct);

    public static MeasuringPoint Measured(Phrase name, IReadOnlyList<Electrode> electrodes)
    {
        var to = electrodes.Max(e => e.Daily.Keys[^1]);
        var from = electrodes.SelectMany(e => e.Daily.Between(to.AddDays(1 - Days), to).Take(1)).Min(day => day.Key);
        return new(name, true, electrodes.All(e => e.Record.IsFresh), from, to, () => electrodes.Select(e => (e.Sensor.DepthMm!.Value, e.Daily)));
    }

    public static MeasuringPoint Modelled(MoistureHistory history, bool isCurrent) => new(T("model", "Modell"), false, isCurrent, history.Days[Math.Max(0, history.Days.Count - Days)].Day, history.Days[^1].Day,
        () => MoistureHistory.ElectrodeDepthsMm.Where(mm => mm <= history.DepthsMm[^1]).Select(mm => (mm, history.At(mm))));
}

/// <summary>All that is known of a member's moisture.</summary>
/// <param name="History">With the usual constants. Null without air readings.</param>
/// <param name="IsCurrent">The history reaches near enough to the present to speak for it.</param>
/// <param name="ModelledWetness">Null also where a working electrode near 15 mm knows better.</param>
internal sealed record MemberMoisture(
    MoistureHistory? History, bool IsCurrent, IReadOnlyList<Electrode> Electrodes, IReadOnlyList<MeasuringPoint> Points, Wetness? ModelledWetness, bool WetForASeason)
{
    /// <summary>A shorter record may be one damp season.</summary>
    public const int NearlyAYearDays = 300;

    /// <summary>By this much the air's equilibrium moisture missed the measured mean, on average over the 21 halls of Gamper et al.</summary>
    private const double EquilibriumErrorPct = 1.1;

    public MemberFit? Fit { get; init; }

    /// <summary>Null without air readings.</summary>
    public SurfaceHistory? Surface { get; init; }

    public IReadOnlyList<ElectrodeDecay> Decay { get; init; } = [];

    /// <summary>The model that is shown.</summary>
    public MoistureHistory? Best => Fit?.History ?? History;

    /// <summary>Warnings go by the worst of these, so that no fit can lower one.</summary>
    public IEnumerable<MoistureHistory> Models => new[] { History, Fit?.History }.OfType<MoistureHistory>();

    /// <summary>The greatest tension of the whole record in any model, hourly or on daily means.</summary>
    public (double SurfaceMpa, double CoreMpa) Peak => (Models.Max(model => model.PeakSurfaceMpa), Models.Max(model => model.PeakCoreMpa));

    /// <summary>Null without readings.</summary>
    public int? ImpliedServiceClass => WetForASeason ? 3 : Points.Count == 0 ? null : IsWetterThanClass1 ? 2 : 1;

    /// <summary>Of the readings that <see cref="ImpliedServiceClass"/> goes by.</summary>
    public bool CoversAYear => Points.Any(point => point.IsMeasured == Points.Any(p => p.IsMeasured) && point.To.DayNumber - point.From.DayNumber >= NearlyAYearDays);

    /// <summary>By the electrodes; without any, by the last year's air.</summary>
    public bool IsWetterThanClass1 => WetForASeason || (Points.Any(p => p.IsMeasured)
        ? Points.Any(p => p is { IsMeasured: true, ImpliedServiceClass: > 1 })
        : History?.Air is { } air && Sorption.ServiceClass(LeastPctIn(air.MeanTemperatureC, air.MeanHumidityPct)) > 1);

    /// <summary>The moisture that wood in this mean air can be trusted to have reached.</summary>
    public static double LeastPctIn(double temperatureC, double humidityPct) => Sorption.EquilibriumPct(temperatureC, humidityPct) - EquilibriumErrorPct;

    /// <summary>Each day's greatest in any model.</summary>
    public Dictionary<DateOnly, double> DailyStressMpa(Func<MoistureDay, double> mpa) => Models.SelectMany(model => model.Days).GroupBy(day => day.Day).ToDictionary(day => day.Key, day => day.Max(mpa));

    public Phrase ServiceClassAgainst(int? assumed) => (ImpliedServiceClass is not { } implied ? T("No readings imply a service class", "Keine Messwerte ergeben eine Nutzungsklasse")
            : CoversAYear || implied == 3 ? T($"The readings imply service class {implied}", $"Die Messwerte ergeben Nutzungsklasse {implied}")
            : T($"Less than a year of readings implies service class {implied}", $"Weniger als ein Jahr an Messwerten ergibt Nutzungsklasse {implied}"))
        + (assumed is null ? T(".") : T($"; class {assumed} is assumed.", $"; angenommen ist Klasse {assumed}."));
}
