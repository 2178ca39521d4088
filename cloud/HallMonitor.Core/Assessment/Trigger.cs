namespace HallMonitor.Core.Assessment;

/// <summary>A finding ends at a lower threshold than it starts, so that it does not flicker. The state comes from the history, and is not stored.</summary>
internal static class Trigger
{
    /// <summary>Lets 0.48 / 0.8 reach 0.6.</summary>
    private const double Rounding = 1e-9;

    public static bool IsOn(IEnumerable<double> history, double startsAt, double endsBelow, bool wasOn = false) =>
        history.Aggregate(wasOn, (on, value) => value + Rounding >= (on ? endsBelow : startsAt));

    /// <summary>The same, looking back only as far as the last value that settles it.</summary>
    public static bool IsOn<T>(T[] history, Func<T, double> valueOf, double startsAt, double endsBelow) =>
        Array.FindLastIndex(history, item => valueOf(item) + Rounding is var value && !(value >= endsBelow && value < startsAt)) is >= 0 and var last
        && valueOf(history[last]) + Rounding >= startsAt;
}
