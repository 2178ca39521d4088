namespace HallMonitor.Engineering.Moisture;

/// <summary>Brown rot from the climate at the surface: the fungus first has to become active, and then takes mass.</summary>
internal sealed class DecayGrowth
{
    public const string Source = "Viitanen et al. 2010, for pine sapwood";

    private const double MonthHours = 720;
    private const double FadingHours = 17_520;

    /// <summary>From 0 to 1.</summary>
    public double Activation { get; private set; }

    public double MassLossPct { get; private set; }

    /// <summary>All that the next step depends on.</summary>
    public (double Activation, double MassLossPct) State { get => (Activation, MassLossPct); init => (Activation, MassLossPct) = value; }

    /// <summary>One step of up to an hour.</summary>
    public void Advance(double hours, double temperatureC, double humidityPct)
    {
        // The fit ends at 30 °C; at 35 °C its time would turn negative.
        var (t, rh) = (Math.Min(temperatureC, 30), Math.Min(humidityPct, 100));
        if (t <= 0 || rh <= 95)
        {
            Activation = Math.Max(0, Activation - hours / FadingHours);
            return;
        }
        var perMonth = Math.Max(0, -42.9 + 0.14 * t + 0.45 * rh) / (2.3 * t + 0.035 * rh - 0.024 * t * rh);
        Activation = Math.Min(1, Activation + perMonth * hours / MonthHours);
        if (Activation >= 1)
            MassLossPct = Math.Min(100, MassLossPct + hours * Math.Max(0, -0.0596 + 1.96e-4 * t + 6.25e-4 * rh));
    }
}

/// <summary>Decay from the wood's own moisture, as a dose in days of the fungus's best conditions.</summary>
internal static class DecayDose
{
    public const string Source = "dose model of Brischke and Rapp 2008; its coefficients are not confirmed against the paper";

    public const double LeastMoisturePct = 25;

    /// <summary>On the scale of EN 252, from 0 (sound) to 4 (failed).</summary>
    public const double SlightAttack = 1;

    public static double OfDay(double moisturePct, double temperatureC)
    {
        var (u, t) = (Math.Min(moisturePct, 80), temperatureC);
        var byMoisture = ((((6.75e-10 * u - 3.5e-7) * u + 7.18e-5) * u - 7.22e-3) * u + 0.34) * u - 4.98;
        var byTemperature = (((-1.8e-6 * t + 9.57e-5) * t - 1.55e-3) * t + 0.0417) * t;
        return u >= LeastMoisturePct && t <= 40 && byMoisture > 0 && byTemperature > 0 ? (3.2 * byTemperature + byMoisture) / 4.2 : 0;
    }

    public static double Rating(double doseDays) => 4 * Math.Exp(-Math.Exp(1.7716 - 0.0032 * doseDays));
}
