namespace HallMonitor.Engineering.Moisture;

/// <summary>Takes a cross-section through a climate and keeps the extremes, in constant memory.</summary>
internal sealed class MoistureRun(double widthMm, double initialPct, MoistureParameters parameters)
{
    public CrossSection Section { get; } = new(widthMm, initialPct, parameters);

    public double MaxSurfaceTensionMpa { get; private set; }

    public double MaxCoreTensionMpa { get; private set; }

    /// <summary>Whether the outer layer has left the range in which the transport model holds.</summary>
    public bool LeftValidRange { get; private set; }

    /// <inheritdoc cref="CrossSection.State"/>
    public double[] State
    {
        get => [.. Section.State, MaxSurfaceTensionMpa, MaxCoreTensionMpa, LeftValidRange ? 1 : 0];
        set => (Section.State, MaxSurfaceTensionMpa, MaxCoreTensionMpa, LeftValidRange) = (value[..^3], value[^3], value[^2], value[^1] == 1);
    }

    public IEnumerable<Phrase> Warnings => LeftValidRange
        ? [T($"The moisture left the range of {MoistureParameters.LowestValidPct} to {MoistureParameters.HighestValidPct} % in which the model holds.",
            $"Die Holzfeuchte hat den Bereich von {MoistureParameters.LowestValidPct} bis {MoistureParameters.HighestValidPct} % verlassen, in dem das Modell gilt.")]
        : [];

    public void Advance(double hours, double temperatureC, double relativeHumidityPct) => Advance(hours, Sorption.EquilibriumPct(temperatureC, relativeHumidityPct));

    public void Advance(double hours, double equilibriumPct)
    {
        var steps = (int)Math.Ceiling(hours);
        for (var step = 0; step < steps; step++)
        {
            Section.Advance(hours / steps, equilibriumPct);
            var outerPct = Section.OuterPct;
            Note(Section.SurfaceStressMpa, Section.CoreStressMpa, outerPct, outerPct);
        }
    }

    /// <summary>The extremes of some steps, with those of the outer layer's moisture.</summary>
    public void Note(double surfaceMpa, double coreMpa, double driestPct, double wettestPct)
    {
        (MaxSurfaceTensionMpa, MaxCoreTensionMpa) = (Math.Max(MaxSurfaceTensionMpa, surfaceMpa), Math.Max(MaxCoreTensionMpa, coreMpa));
        LeftValidRange |= driestPct < MoistureParameters.LowestValidPct || wettestPct > MoistureParameters.HighestValidPct;
    }
}
