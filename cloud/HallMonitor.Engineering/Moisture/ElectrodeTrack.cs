namespace HallMonitor.Engineering.Moisture;

/// <summary>One electrode, held day by day against a model that has not seen that day.</summary>
internal sealed class ElectrodeTrack(ElectrodeDays electrode)
{
    /// <summary>Above what hysteresis and the cold do to sound wood, and half of what a leak adds.</summary>
    public const double MisfitPct = 2;

    public const double AgreesPct = 1;

    private const int LastingDays = 10;
    private const int FewestReadings = 3;

    private readonly List<int> _judged = [];

    public ElectrodeDays Electrode => electrode;

    /// <summary>Null on days that were not judged.</summary>
    public double?[] ExpectedPct { get; } = new double?[electrode.Pct.Length];

    public IReadOnlyList<int> JudgedDays => _judged;

    /// <summary>Measured less expected: the median of the last ten days, or of the last three readings. Null until there are such.</summary>
    public double? ExcessPct { get; private set; }

    /// <summary>The first day of a misfit that still lasts.</summary>
    public int? MisfitSince { get; private set; }

    /// <summary>The last day of any misfit.</summary>
    public int LastMisfitDay { get; private set; } = -1;

    public double ExcessOn(int day) => electrode.Pct[day]!.Value - ExpectedPct[day]!.Value;

    public void Judge(int day, double expectedPct, double limitPct)
    {
        ExpectedPct[day] = expectedPct;
        _judged.Add(day);
        if (_judged.Count < FewestReadings || day - _judged[0] < LastingDays)
            return;
        var first = _judged.Count - FewestReadings;
        while (first > 0 && _judged[first - 1] > day - LastingDays)
            first--;
        var excessPct = MedianExcessFrom(first);
        if (Math.Abs(excessPct) < AgreesPct || excessPct * ExcessPct < 0)
            MisfitSince = null;
        if (Math.Abs(excessPct) >= limitPct)
            MisfitSince ??= FirstOffFrom(first, Math.Sign(excessPct));
        ExcessPct = excessPct;
        if (MisfitSince is not null)
            LastMisfitDay = day;
    }

    private int FirstOffFrom(int first, int sign) => _judged[first..].Find(each => sign * ExcessOn(each) >= AgreesPct);

    /// <summary>It runs for every day of every electrode each hour, so it allocates nothing.</summary>
    private double MedianExcessFrom(int first)
    {
        Span<double> excess = stackalloc double[_judged.Count - first];
        for (var i = 0; i < excess.Length; i++)
            excess[i] = ExcessOn(_judged[first + i]);
        excess.Sort();
        return (excess[(excess.Length - 1) / 2] + excess[excess.Length / 2]) / 2;
    }
}
