using HallMonitor.Core.Readings;
using HallMonitor.Engineering;
using HallMonitor.Engineering.Moisture;

namespace HallMonitor.Core.Assessment.Moisture;

/// <summary>The state at the end of a UTC day, with that day's greatest stresses, of the hourly run and that on daily means.</summary>
/// <param name="AtWetnessDepthPct">At <see cref="Wetness.DepthMm"/>.</param>
internal readonly record struct MoistureDay(DateOnly Day, double MeanPct, double CorePct, double AtWetnessDepthPct, double SurfaceStressMpa, double CoreStressMpa, double EquilibriumPct);

/// <summary>What the model needs to know of a member. Those that are alike in this share one history.</summary>
/// <param name="InitialPct">Null leaves it to the climate.</param>
/// <param name="OffsetPct">By which it is wetter than the isotherm says.</param>
internal sealed record Wood(double WidthMm, MoistureParameters Parameters, double? InitialPct, double OffsetPct = 0)
{
    public double[] DepthsMm() => [.. new double[] { 1, 3, 6, 10, 20, 32, 55, 85, 110, 150, 200, 300 }.Concat(MoistureHistory.ElectrodeDepthsMm).Where(mm => mm < WidthMm / 2).Order(), WidthMm / 2];
}

/// <summary>The moisture model run over all of a climate: a virtual sensor for members of one width, finish and starting moisture.</summary>
/// <param name="runs">As they stand after the last reading.</param>
internal sealed class MoistureHistory(MoistureSimulation simulation, Wood wood, WoodRuns runs, MoistureDay[] days, IReadOnlyList<double[]> profilesPct)
{
    /// <summary>The depths at which Gamper et al. had their electrodes.</summary>
    public static readonly double[] ElectrodeDepthsMm = [15, 25, 40, 70];

    private (DateOnly Since, MoistureDay Surface, MoistureDay Core)? _worst;

    public AirClimate Climate => simulation.Climate;

    public MoistureParameters Parameters => wood.Parameters;

    public double StartPct => wood.InitialPct ?? simulation.UsualStartPct;

    public IReadOnlyList<Gap> Gaps => simulation.Gaps;

    public AirStatistics Air => simulation.Air;

    public double[] DepthsMm { get; } = wood.DepthsMm();

    public MoistureRun Run => runs.Hourly;

    public double PeakSurfaceMpa => Math.Max(Run.MaxSurfaceTensionMpa, runs.OnDailyMeans.MaxSurfaceTensionMpa);

    public double PeakCoreMpa => Math.Max(Run.MaxCoreTensionMpa, runs.OnDailyMeans.MaxCoreTensionMpa);

    /// <summary>Today's states, to go on from.</summary>
    public IEnumerable<WoodState> States => [new(Run.Section, wood.OffsetPct), new(runs.OnDailyMeans.Section, wood.OffsetPct)];

    /// <summary>With none missing.</summary>
    public IReadOnlyList<MoistureDay> Days => days;

    /// <summary>For each day, at <see cref="DepthsMm"/>. No checkpoint keeps them.</summary>
    public IReadOnlyList<double[]> ProfilesPct => profilesPct.Count == days.Length ? profilesPct : throw new InvalidOperationException("The profiles need a run from the start.");

    public IReadOnlyList<Step> Working => Parameters.Describe(wood.WidthMm, StartPct);

    public IReadOnlyList<Phrase> Notes =>
    [
        .. wood.InitialPct is not null ? [] : new[]
        {
            T($"No initial_moisture_pct is given, so the model starts from the mean equilibrium moisture of {StartPct:0.0} %.",
                $"Die Anfangsfeuchte ist nicht angegeben, daher beginnt das Modell mit der mittleren Ausgleichsfeuchte von {StartPct:0.0} %."),
        },
        .. Gaps.Select(gap => T($"There are no valid air readings from {gap.From:yyyy-MM-dd} to {gap.To:yyyy-MM-dd}, so the state after that is uncertain.",
            $"Vom {gap.From:dd.MM.yyyy} bis {gap.To:dd.MM.yyyy} fehlen gültige Luftmesswerte, daher ist der Zustand danach unsicher.")),
        .. Run.Warnings,
    ];

    public SortedList<DateOnly, double> CorePct => field ??= Series.ByDay(days, day => (day.Day, day.CorePct));

    public SortedList<DateOnly, double> At(double depthMm) => Series.ByDay(days.Zip(ProfilesPct), day => (day.First.Day, Interpolation.Linear(DepthsMm, day.Second, depthMm)));

    public Wetness? WetSpell(double limitPct) => Wetness.In(days.Length, i => (days[i].Day, days[i].AtWetnessDepthPct), limitPct);

    /// <summary>The days of the greatest stresses from one on.</summary>
    public (MoistureDay Surface, MoistureDay Core) WorstSince(DateOnly day)
    {
        if (_worst?.Since != day)
        {
            var since = days.Skip(day.DayNumber - days[0].Day.DayNumber);
            _worst = (day, since.MaxBy(d => d.SurfaceStressMpa), since.MaxBy(d => d.CoreStressMpa));
        }

        return (_worst.Value.Surface, _worst.Value.Core);
    }
}
