using HallMonitor.Core.Assessment.Checkpoints;
using HallMonitor.Engineering;
using HallMonitor.Engineering.Moisture;

namespace HallMonitor.Core.Assessment.Moisture;

/// <summary>Takes pieces of wood through one climate: from a checkpoint's states where there are any, and else from the start.</summary>
internal sealed class MoistureSimulation
{
    private const int HoursOfAYear = 8760;

    private readonly Past _past;
    private readonly (DateTime End, double Hours, double EquilibriumPct)[] _steps;
    private readonly bool _goesOn;
    private readonly Checkpoint? _kept;

    public MoistureSimulation(AirClimate climate, Past past)
    {
        (Climate, _past, Gaps, _goesOn) = (climate, past, [.. climate.LongGaps(past)], IsSettledAt(climate, past.From));
        _kept = past.Next is { } next && IsSettledAt(climate, next.Horizon) ? next : null;
        _steps = [.. climate.Steps(past.From).Select(step => (step.End, step.Hours, Sorption.EquilibriumPct(step.TemperatureC, step.HumidityPct)))];
        if (!_goesOn)
            _steps = _kept is null ? past.Joined($"hours {climate.Name}", _steps, step => step.End) : [.. past.Recall<(DateTime, double, double)>($"hours {climate.Name}"), .. _steps];

        // A whole year, so that the season in which the record starts does not tilt it.
        UsualStartPct = _goesOn ? past.Recall<double>($"start {climate.Name}")[0] : _steps.Take(HoursOfAYear).Average(step => step.EquilibriumPct);
        _kept?.Put($"start {climate.Name}", [UsualStartPct]);
    }

    public AirClimate Climate { get; }

    public IReadOnlyList<Gap> Gaps { get; }

    public AirStatistics Air => field ??= Climate.Statistics();

    public double UsualStartPct { get; }

    /// <summary>Until the first year is full, each hour moves the moisture at the start. A checkpoint then keeps the climate's hours, and no state.</summary>
    public static bool IsSettledAt(AirClimate climate, DateTime horizon) => horizon > climate.From.AddHours(HoursOfAYear);

    public Dictionary<Wood, MoistureHistory> Run(IEnumerable<Wood> woods) => woods.Distinct().Chunk(CrossSection.Lanes.Count).SelectMany(some => some.Zip(RunTogether(some))).ToDictionary();

    private IEnumerable<MoistureHistory> RunTogether(Wood[] woods)
    {
        var tracks = Array.ConvertAll(woods, wood => new Track(wood, $"moisture {Climate.Name} {wood}", new(wood.WidthMm, wood.InitialPct ?? UsualStartPct, wood.Parameters, wood.OffsetPct)));
        foreach (var track in _goesOn ? tracks : [])
            (track.Runs.Hourly.State, track.Runs.OnDailyMeans.State) = (_past.Recall<double>($"{track.Name} hourly").ToArray(), _past.Recall<double>($"{track.Name} daily").ToArray());

        var (batch, sumPctH, hours) = (new MoistureBatch([.. tracks.Select(track => track.Runs)]), 0.0, 0.0);
        for (var i = 0; i < _steps.Length; i++)
        {
            var step = _steps[i];
            batch.Advance(step.Hours, step.EquilibriumPct);
            (sumPctH, hours) = (sumPctH + step.Hours * step.EquilibriumPct, hours + step.Hours);
            if (i + 1 < _steps.Length && _steps[i + 1].End.Date == step.End.Date)
                continue;

            var greatest = batch.Store();
            for (var lane = 0; lane < tracks.Length; lane++)
                tracks[lane].EndDay(DateOnly.FromDateTime(step.End), greatest[lane], sumPctH / hours);
            (sumPctH, hours) = (0, 0);
            foreach (var track in step.End.Date.AddDays(1) == _kept?.Horizon ? tracks : [])
            {
                _kept!.Put<double>($"{track.Name} hourly", track.Runs.Hourly.State);
                _kept.Put<double>($"{track.Name} daily", track.Runs.OnDailyMeans.State);
            }
        }

        return [.. tracks.Select(track => new MoistureHistory(this, track.Wood, track.Runs, AllDays(track), track.ProfilesPct))];
    }

    private MoistureDay[] AllDays(Track track)
    {
        MoistureDay[] days = [.. _goesOn ? _past.Recall<MoistureDay>(track.Name) : [], .. track.Days];
        _kept?.Put<MoistureDay>(track.Name, days.AsSpan(0, DateOnly.FromDateTime(_kept.Horizon).DayNumber - days[0].Day.DayNumber));
        return days;
    }

    private sealed record Track(Wood Wood, string Name, WoodRuns Runs)
    {
        private readonly double[] _depthsMm = Wood.DepthsMm();

        public List<MoistureDay> Days { get; } = [];

        public List<double[]> ProfilesPct { get; } = [];

        public void EndDay(DateOnly day, (double SurfaceMpa, double CoreMpa) hourly, double equilibriumPct)
        {
            var (section, onMeans) = (Runs.Hourly.Section, Runs.OnDailyMeans.Section);
            ProfilesPct.Add(Array.ConvertAll(_depthsMm, section.MoistureAtPct));
            Days.Add(new(day, section.MeanPct, section.CorePct, Interpolation.Linear(_depthsMm, ProfilesPct[^1], Wetness.DepthMm),
                Math.Max(hourly.SurfaceMpa, onMeans.SurfaceStressMpa), Math.Max(hourly.CoreMpa, onMeans.CoreStressMpa), equilibriumPct + Wood.OffsetPct));
        }
    }
}
