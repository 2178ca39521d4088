namespace HallMonitor.Engineering.Snow;

/// <summary>One day of a depth record.</summary>
/// <param name="PrecipitationMm">What fell since the day before, if it was measured.</param>
/// <param name="HistoryUnknown">The record starts on this day or resumes after a long gap, so the snow may be old and dense.</param>
internal readonly record struct SnowDay(double DepthCm, double? PrecipitationMm = null, bool HistoryUnknown = false)
{
    /// <summary>The mean air temperature since the day before, if it was measured.</summary>
    public double? TemperatureC { get; init; }

    /// <summary>False for a day without a depth, whose <see cref="DepthCm"/> means nothing.</summary>
    public bool IsMeasured { get; init; } = true;
}

/// <summary>An estimate of water equivalent, and the upper end of its range, by which a roof is judged.</summary>
internal readonly record struct SnowWater(double Mm, double UpperMm)
{
    public const double KnM2PerMm = 0.00981;

    /// <summary>The middle of the range of dry old snow.</summary>
    public const double OldSnowKgM3 = 300, OldSnowKnM2PerCm = OldSnowKgM3 / 100 * KnM2PerMm;

    /// <summary>The ends of a modelled range, as shares of the estimate.</summary>
    public const double LowerShare = 0.7, UpperShare = 1.3;

    /// <summary>The most that the upper end gives to a centimetre of snow.</summary>
    public const double HeaviestMmPerCm = 6;

    public double LowerMm { get; init; } = Mm;

    /// <summary>From a scale, a weighed sample, a measured water equivalent or a rain gauge.</summary>
    public static SnowWater Measured(double mm) => new(mm, 1.1 * mm) { LowerMm = 0.9 * mm };

    public static SnowWater Modelled(double mm, double depthCm) => new(mm, Math.Min(UpperShare * mm + 40, HeaviestMmPerCm * depthCm)) { LowerMm = LowerShare * mm };

    /// <summary>One estimate for each of a run of days, from bare ground on. No day uses a later one.</summary>
    public static IEnumerable<SnowWater> FromDepth(IEnumerable<SnowDay> days)
    {
        var balance = new SnowBalance();
        foreach (var day in days)
            yield return balance.Next(day);
    }

    public static SnowWater operator +(SnowWater a, SnowWater b) => new(a.Mm + b.Mm, a.UpperMm + b.UpperMm) { LowerMm = a.LowerMm + b.LowerMm };

    public static SnowWater operator *(double factor, SnowWater water) => new(factor * water.Mm, factor * water.UpperMm) { LowerMm = factor * water.LowerMm };
}
