namespace HallMonitor.Core.Assessment.Moisture;

/// <summary>A spell of two weeks or more in which the wood was over the limit.</summary>
/// <param name="To">The last day over the limit.</param>
/// <param name="IsOngoing">The wood has not yet dried a point below the limit.</param>
internal sealed record Wetness(DateOnly From, DateOnly To, double HighestPct, bool IsOngoing)
{
    public const double DepthMm = 15;
    public const double HysteresisPct = 1;
    private const int FewestDays = 14;
    private const int SeasonDays = 90;

    public bool LastedASeason => To.DayNumber - From.DayNumber >= SeasonDays;

    /// <summary>A spell that lasted a season and reaches into the record's last year; else one that still goes on.</summary>
    public static Wetness? In(SortedList<DateOnly, double> dailyPct, double limitPct) => In(dailyPct.Count, i => (dailyPct.GetKeyAtIndex(i), dailyPct.GetValueAtIndex(i)), limitPct);

    /// <param name="dayAt">The days in order.</param>
    public static Wetness? In(int days, Func<int, (DateOnly Day, double Pct)> dayAt, double limitPct)
    {
        // Dry wood ends any spell, so nothing counts before the last dry day that is over a year ago.
        var (first, yearAgo) = (days - 1, dayAt(days - 1).Day.AddDays(-365));
        while (first > 0 && !(dayAt(first) is var (then, thenPct) && then < yearAgo && thenPct < limitPct - HysteresisPct))
            first--;

        var spells = new List<Wetness>();
        Wetness? spell = null;
        for (var i = first; i < days; i++)
        {
            var (day, pct) = dayAt(i);
            if (pct > limitPct)
            {
                spell = new(spell?.From ?? day, day, Math.Max(pct, spell?.HighestPct ?? 0), true);
            }
            else if (spell is not null && (!spell.Counts || pct < limitPct - HysteresisPct))
            {
                spells.Add(spell with { IsOngoing = false });
                spell = null;
            }
        }
        if (spell is not null)
            spells.Add(spell);
        return spells.FindLast(s => s.LastedASeason && (s.IsOngoing || s.To >= yearAgo)) ?? spells.Find(s => s is { IsOngoing: true, Counts: true });
    }

    private bool Counts => To.DayNumber - From.DayNumber >= FewestDays;
}
