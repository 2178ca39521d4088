namespace HallMonitor.Engineering.Moisture;

internal enum MisfitKind { Leak, PartsFromNeighbours, TooDry }

/// <param name="Electrode">Its place in the list.</param>
internal sealed record Misfit(int Electrode, MisfitKind Kind, int SinceDay, int LastDay, double ExcessPct);

/// <summary>
/// Fits the model to a member's electrodes by going through the days in order. Each reading is first held against the fit so far, and teaches it only a month later,
/// if no misfit has shown by then. So every error is on readings that the fit had not seen, and a leak is not learnt.
/// </summary>
internal sealed class MoistureFit
{
    /// <summary>Nearer to the face, the daily wave and hysteresis govern.</summary>
    public const double ShallowestMm = 10;

    /// <summary>An electrode's first month teaches at once and is not judged. Later readings wait as long.</summary>
    public const int WaitDays = 30;

    /// <summary>An electrode teaches for its first two years only, so that no creeping leak is ever learnt.</summary>
    private const int TeachingDays = 730;

    /// <summary>A fit that has not seen both a wet and a dry season is given more room, and serves no member.</summary>
    private const int MatureDays = 180;

    private const double YoungRoomPct = 0.5;

    private readonly Calibration _calibration;
    private readonly List<int>[] _taught;
    private readonly int _days;

    /// <param name="equilibriumPct">Each day's mean.</param>
    /// <param name="known">What a fit to the same earlier days has <see cref="Kept"/>. It saves time and changes nothing.</param>
    /// <param name="keptDay">The day before which this one is to be kept.</param>
    public MoistureFit(double widthMm, double initialPct, MoistureParameters usual, double[] equilibriumPct, IReadOnlyList<ElectrodeDays> electrodes, double[]? known = null, int? keptDay = null)
    {
        (_calibration, _days) = (new(widthMm, initialPct, usual, equilibriumPct, electrodes), equilibriumPct.Length);
        _taught = [.. electrodes.Select(_ => new List<int>())];
        Tracks = [.. electrodes.Select(electrode => new ElectrodeTrack(electrode))];
        Wood = _calibration.Usual;
        Walk(known is null ? null : FitMemory.Parse(known, _calibration.Usual), keptDay);

        var usualPct = _calibration.Predict(_calibration.Usual, _days);
        var lastDay = Tracks.Max(track => track.JudgedDays is [.., var last] ? last : 0);
        var judged = Tracks.SelectMany((track, e) => track.JudgedDays.TakeLast(365).Where(day => day > lastDay - 365)
            .Select(day => (Fitted: track.ExcessOn(day), Usual: track.Electrode.Pct[day]!.Value - usualPct[e][day]))).ToList();
        if (judged.Count > 0)
            Error = (Math.Sqrt(judged.Average(each => each.Fitted * each.Fitted)), Math.Sqrt(judged.Average(each => each.Usual * each.Usual)));
        Misfits = [.. Tracks.Index().Where(each => each.Item.MisfitSince is not null)
            .Select(each => new Misfit(each.Index, KindOf(each.Item), each.Item.MisfitSince!.Value, each.Item.LastMisfitDay, each.Item.ExcessPct!.Value))];
    }

    public FittedWood Wood { get; private set; }

    /// <summary>From which a later fit can go on.</summary>
    public double[] Kept { get; private set; } = [];

    public IReadOnlyList<ElectrodeTrack> Tracks { get; }

    /// <summary>Root mean squares over the last year of readings that the fit had not seen, with and without it. Null while there are none.</summary>
    public (double FittedPct, double UsualPct)? Error { get; }

    /// <summary>Those that still last.</summary>
    public IReadOnlyList<Misfit> Misfits { get; }

    public bool IsMature => _taught.Any(SpansSeasons);

    /// <summary>It has seen half a year, errs by a fifth less than the usual model, and no electrode contradicts it.</summary>
    public bool IsBetter => Misfits.Count == 0 && IsMature && Error is { } error && error.FittedPct < 0.8 * error.UsualPct;

    /// <summary>What the electrodes have in common is taken for the wood's, and the rest for their own.</summary>
    public double OffsetPct => Wood.OffsetsPct.Where((_, e) => _taught[e].Count > 0).DefaultIfEmpty().Average();

    public IReadOnlyList<Step> Working =>
    [
        new("D_0", T("fitted diffusivity of dry wood, from 0.15 to 2", "angepasster Diffusionskoeffizient des trockenen Holzes, von 0,15 bis 2"), Wood.Parameters.DryDiffusivityMm2H, "mm²/h"),
        new("S", T("fitted surface emission, from 0.005 to 2", "angepasster Übergangskoeffizient, von 0,005 bis 2"), Wood.Parameters.SurfaceEmissionMmH, "mm/h"),
        new("u_0", T("fitted moisture at the start, without the offset", "angepasste Holzfeuchte zu Beginn, ohne Versatz"), Wood.InitialPct, "%"),
        new("Δu", T("mean offset of the electrodes", "mittlerer Versatz der Elektroden"), OffsetPct, "%"),
        new("e", T("root mean square error on the last year's unseen readings", "Fehler an unbekannten Werten des letzten Jahres, quadratisches Mittel"), Error?.FittedPct ?? double.NaN, "%"),
    ];

    private static bool SpansSeasons(List<int> taught) => taught.Count > 0 && taught[^1] - taught[0] >= MatureDays;

    /// <summary>Before the day of what is known, it only goes through the motions: what was expected then is looked up.</summary>
    private void Walk(FitMemory? known, int? keptDay)
    {
        var firstDays = Tracks.Select(track => Array.FindIndex(track.Electrode.Pct, pct => pct is not null) is >= 0 and var first ? first : _days).ToArray();
        var (expected, fittedTo, fittedOn, isFitted, mature) = (known?.ExpectedPct ?? [], 0, 0, false, new bool[Tracks.Count]);
        for (var day = 0; day < _days; day++)
        {
            if (day == known?.Days)
                (Wood, expected) = (known.Wood, []);
            if (day == keptDay)
                Kept = new FitMemory(Wood, [.. Tracks.Select(track => Array.ConvertAll(track.ExpectedPct[..day], pct => pct ?? double.NaN))]).ToArray();

            // Refitting as the readings grow by a quarter keeps it to about a dozen fits.
            var count = 0;
            foreach (var days in _taught)
                count += days.Count;
            if (firstDays.AsSpan().Contains(day - WaitDays) || (isFitted && day - fittedOn >= WaitDays / 2 && count >= 1.25 * fittedTo))
            {
                if (!(day < known?.Days))
                    (Wood, expected) = (_calibration.Improve(fittedTo == 0 ? _calibration.Improve(Wood, _taught) : Wood, _taught), []);
                (fittedTo, fittedOn, isFitted, mature) = (count, day, true, Array.ConvertAll(_taught, SpansSeasons));
            }

            if (isFitted && (expected is [] || day == expected[0].Length))
                expected = _calibration.Predict(Wood, expected is [] ? Math.Min(_days, day + 365) : _days);
            for (var e = 0; e < Tracks.Count; e++)
                Take(e, day, firstDays[e], expected, mature[e]);
        }
    }

    private void Take(int electrode, int day, int firstDay, double[][] expectedPct, bool isMature)
    {
        var track = Tracks[electrode];
        if (track.Electrode.Pct[day] is not null && day < firstDay + WaitDays)
            _taught[electrode].Add(day);
        else if (track.Electrode.Pct[day] is not null)
            track.Judge(day, expectedPct[electrode][day], ElectrodeTrack.MisfitPct + (isMature ? 0 : YoungRoomPct));
        if (day - WaitDays < firstDay + TeachingDays && MayTeach(track, day - WaitDays))
            _taught[electrode].Add(day - WaitDays);
    }

    /// <summary>Water reaches the other electrodes too, so during any misfit only what agrees with the fit may teach it.</summary>
    private bool MayTeach(ElectrodeTrack track, int day) => day > track.LastMisfitDay && track.ExpectedPct[day] is not null
        && (Tracks.All(other => other.LastMisfitDay < day) || Math.Abs(track.ExcessOn(day)) < ElectrodeTrack.AgreesPct);

    /// <summary>Water from the face has to pass the electrodes further out, and soon reaches those further in.</summary>
    private MisfitKind KindOf(ElectrodeTrack track)
    {
        if (track.ExcessPct < 0)
            return MisfitKind.TooDry;
        var neighbours = Tracks.Where(other => other != track && other.Electrode.Point == track.Electrode.Point).ToList();
        var isShielded = neighbours.Exists(other => other.Electrode.DepthMm < track.Electrode.DepthMm && other.ExcessPct is not null && other.JudgedDays[^1] >= track.LastMisfitDay - 7);
        var isAlone = neighbours.TrueForAll(other => !(other.ExcessPct >= ElectrodeTrack.AgreesPct) && other.LastMisfitDay < track.MisfitSince);
        return isShielded && isAlone ? MisfitKind.PartsFromNeighbours : MisfitKind.Leak;
    }
}
