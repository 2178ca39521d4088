namespace HallMonitor.Engineering.Moisture;

/// <summary>
/// The model on the means of each 24 hours. In the hourly run every reversal relaxes stress without end, so a daily wave or a noisy hygrometer could hide a season's drying.
/// The limits come from tests without such a wave.
/// </summary>
internal sealed class DailyMeanRun(double widthMm, double initialPct, MoistureParameters parameters)
{
    /// <summary>Longer steps ring at the face, which would relax the stress again.</summary>
    public const int StepsADay = 8;

    private double _hours;
    private double _sumPctH;

    public CrossSection Section { get; } = new(widthMm, initialPct, parameters);

    public double MaxSurfaceTensionMpa { get; private set; }

    public double MaxCoreTensionMpa { get; private set; }

    /// <inheritdoc cref="CrossSection.State"/>
    public double[] State
    {
        get => [.. Section.State, MaxSurfaceTensionMpa, MaxCoreTensionMpa, _hours, _sumPctH];
        set => (Section.State, MaxSurfaceTensionMpa, MaxCoreTensionMpa, _hours, _sumPctH) = (value[..^4], value[^4], value[^3], value[^2], value[^1]);
    }

    public void Advance(double hours, double equilibriumPct)
    {
        for (; hours > 0; hours -= 24)
        {
            if (!Gather(Math.Min(hours, 24), equilibriumPct, out var meanPct))
                continue;
            for (var step = 0; step < StepsADay; step++)
                Section.Advance(24.0 / StepsADay, meanPct);
            NoteExtremes();
        }
    }

    /// <summary>Takes in up to 24 hours. True if that fills a day, through which the section then has to be taken.</summary>
    public bool Gather(double hours, double equilibriumPct, out double meanPct)
    {
        var isFull = _hours + hours >= 24;
        meanPct = isFull ? (_sumPctH + (24 - _hours) * equilibriumPct) / 24 : double.NaN;
        if (isFull)
            (hours, _hours, _sumPctH) = (hours - (24 - _hours), 0, 0);
        (_hours, _sumPctH) = (_hours + hours, _sumPctH + hours * equilibriumPct);
        return isFull;
    }

    public void NoteExtremes() => (MaxSurfaceTensionMpa, MaxCoreTensionMpa) = (Math.Max(MaxSurfaceTensionMpa, Section.SurfaceStressMpa), Math.Max(MaxCoreTensionMpa, Section.CoreStressMpa));
}
