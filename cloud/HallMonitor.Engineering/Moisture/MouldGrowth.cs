namespace HallMonitor.Engineering.Moisture;

/// <summary>A material's class in the Finnish mould growth model.</summary>
/// <param name="EarlyRate">k₁ while the index is under 1.</param>
internal sealed record MouldSensitivity(double EarlyRate, double LateRate, double A, double B, double C, double LeastHumidityPct)
{
    /// <summary>Planed spruce, and so glulam.</summary>
    public static MouldSensitivity Sensitive { get; } = new(0.578, 0.386, 0.3, 6, 1, 80);

    public static IReadOnlyDictionary<string, MouldSensitivity> Classes { get; } = new Dictionary<string, MouldSensitivity>
    {
        ["very-sensitive"] = new(1, 2, 1, 7, 2, 80),
        ["sensitive"] = Sensitive,
        ["medium-resistant"] = new(0.072, 0.097, 0, 5, 1.5, 85),
        ["resistant"] = new(0.033, 0.014, 0, 3, 1, 85),
    };
}

/// <summary>The VTT mould index, from 0 to 6.</summary>
/// <param name="decline">C_mat: how fast it falls in dry or cold spells, against pine sapwood.</param>
internal sealed class MouldGrowth(MouldSensitivity material, double decline = MouldGrowth.UsualDecline)
{
    public const double UsualDecline = 0.25;
    public const double Microscopic = 1;
    public const double Visible = 3;
    public const string Source = "Finnish mould growth model (VTT and Tampere University; Ojanen et al. 2010)";

    private double _dryHours;

    public double Index { get; private set; }

    /// <summary>All that the next step depends on.</summary>
    public (double Index, double DryHours) State { get => (Index, _dryHours); init => (Index, _dryHours) = value; }

    /// <summary>One step of up to an hour, in the climate at the surface.</summary>
    public void Advance(double hours, double temperatureC, double humidityPct)
    {
        var (t, rh) = (temperatureC, Math.Min(humidityPct, 100));
        var criticalPct = Math.Max(((-0.00267 * t + 0.16) * t - 3.13) * t + 100, material.LeastHumidityPct);
        if (t is > 0 and < 50 && rh >= criticalPct && criticalPct < 100)
        {
            var y = (criticalPct - rh) / (criticalPct - 100);
            var room = Math.Max(0, 1 - Math.Exp(2.3 * (Index - (material.A + material.B * y - material.C * y * y))));
            Index += hours / 24 * (Index < 1 ? material.EarlyRate : material.LateRate) * room / (7 * Math.Exp(66.02 - 0.68 * Math.Log(t) - 13.9 * Math.Log(rh)));
            _dryHours = 0;
        }
        else
        {
            _dryHours += hours;
            Index = Math.Max(0, Index - hours / 24 * decline * (_dryHours <= 6 ? 0.032 : _dryHours <= 24 ? 0 : 0.016));
        }
    }
}
