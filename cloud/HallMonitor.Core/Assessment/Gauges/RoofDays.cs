using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Gauges;
using HallMonitor.Engineering.Loads;
using HallMonitor.Engineering.Snow;
using HallMonitor.Protocol;

namespace HallMonitor.Core.Assessment.Gauges;

/// <summary>What all but the gauges say of the roof on one UTC day.</summary>
/// <param name="WeighedKnM2">By a scale on the roof, or by hand.</param>
/// <param name="VisitedAt">A person was on the roof, and the day stands for that moment.</param>
internal sealed record RoofDay(RoofState State, double MostGainKnM2, double MostLossKnM2, double? WeighedKnM2, DateTime? VisitedAt);

/// <summary>When the roof was bare, and how fast its load can have changed. Each figure errs toward snow.</summary>
internal sealed class RoofDays
{
    /// <summary>Less is within what snow sensors waver; more than the second is snow, whatever the thermometer says.</summary>
    private const double BareKnM2 = 0.03, SurelySnowKnM2 = 0.15;

    /// <summary>A day with a lower mean may have had snowfall.</summary>
    private const double SnowyC = 4;

    /// <summary>Degree-day factors in mm for a kelvin and day, below and above the usual 3 to 6.</summary>
    private const double LeastMeltMm = 2, MostMeltMm = 10;

    /// <summary>Taken to fall on each cold day without a rain gauge; and what wind and the hall's heat may take off.</summary>
    private const double UnseenFallMm = 10, UnseenLossKnM2 = 0.04;

    /// <summary>A shaded roof keeps its snow for longer than open ground.</summary>
    private const int DaysAfterGround = 3;

    /// <summary>A very heavy snowfall; and how much more a roof may get than a gauge or a scale catches.</summary>
    private const double HeavyMmPerH = 6, Undercatch = 1.6;

    private readonly Dictionary<DateOnly, RoofDay> _days = [];
    private readonly Reading[][] _rainMm;

    public RoofDays(Hall hall, HallReadings readings, IReadOnlyList<SnowSource> others, DateOnly first)
    {
        var hours = readings.Observed.Weather?.Hours.Where(hour => hour.Time <= readings.At).ToList() ?? [];
        Reading[] Service(Func<Observed.WeatherHour, double?> of) => [.. hours.Where(hour => of(hour) is not null).Select(hour => new Reading(hour.Time, of(hour)!.Value))];
        var (thermometer, serviceC) = (readings.OutdoorTemperature?.Daily ?? [], Service(hour => hour.TemperatureC).DailyMeans());
        _rainMm = [readings.Precipitation?.Valid ?? [], Service(hour => hour.PrecipitationMm)];
        SortedList<DateOnly, double>[] dailyMm = [readings.Past.Joined($"rain {readings.Precipitation?.Sensor.Id}", DailySums(_rainMm[0])), DailySums(_rainMm[1])];
        var sources = others.Select(source => (source.Record.Sensor, KnM2: Series.ByDay(source.Days, day => (day.Day, day.MeanKnM2)))).ToList();
        var visits = readings.ByHand.GroupBy(record => DateOnly.FromDateTime(record.At)).ToDictionary(day => day.Key, day => day.MaxBy(record => record.At)!);
        var clearings = readings.ByHand.OfType<RoofCleared>().Select(clearing => DateOnly.FromDateTime(clearing.At).DayNumber).ToList();
        var deepestMm = Math.Max(150, 1.5 * CodeSnow.At(hall.Site).RoofKnM2 / SnowWater.KnM2PerMm);

        // The snow that may lie, and the snow that is known to have fallen of late.
        var (mayLieMm, freshMm, warmDays, bareDays) = (deepestMm, 0.0, 0, 0);
        for (var day = first.AddDays(-90); day <= DateOnly.FromDateTime(readings.At); day = day.AddDays(1))
        {
            double? Fallen(int fromDays, int toDays) => dailyMm.Where(sums => sums.ContainsKey(day))
                .Max(sums => (double?)Enumerable.Range(fromDays, toDays - fromDays).Sum(days => On(sums, day.AddDays(days)) ?? 0));
            var (meanC, fallenMm) = (On(thermometer, day) ?? On(serviceC, day), Fallen(0, 1));
            mayLieMm = Math.Clamp(mayLieMm + (meanC >= SnowyC ? -LeastMeltMm * meanC.Value : fallenMm ?? UnseenFallMm), 0, deepestMm);
            freshMm = Math.Max(0, 0.8 * freshMm + (meanC < 0 ? fallenMm ?? 0 : -MostMeltMm * meanC ?? 0));
            warmDays = meanC >= SnowyC ? warmDays + 1 : 0;

            var today = sources.Where(source => !source.Sensor.IsByHand && source.KnM2.ContainsKey(day)).Select(source => (
                source.Sensor, KnM2: source.KnM2[day], Change: source.KnM2[day] - On(source.KnM2, day.AddDays(-1)),
                IsScale: source.Sensor is { IsOutside: false, Kind: not SensorKind.SnowDepth })).ToList();
            var visit = visits.GetValueOrDefault(day);
            var mostKnM2 = today.Max(source => (double?)source.KnM2);
            bareDays = mostKnM2 < BareKnM2 ? bareDays + 1 : mostKnM2 is null ? bareDays : 0;
            var isSaidBare = mostKnM2 < BareKnM2 && freshMm < 5 && (bareDays > DaysAfterGround || today.Exists(source => !source.Sensor.IsOutside));
            var state = visit is not null ? (visit is RoofCleared { LeftCm: 0 } or SnowMeasured { WeightKgM2: 0 } or SnowMeasured { WeightKgM2: null, DepthCm: 0 } ? RoofState.SaidBare : RoofState.MayHoldSnow)
                : mayLieMm == 0 && warmDays >= 3 && !(mostKnM2 > SurelySnowKnM2) ? RoofState.Bare
                : isSaidBare ? (meanC is null && IsLowlandSummer(hall.Site, day) ? RoofState.Bare : RoofState.SaidBare)
                : mayLieMm == 0 && mostKnM2 is null ? RoofState.SaidBare
                : RoofState.MayHoldSnow;

            // A scale or the weather sets a limit, and any other source may raise it. Rain is often booked a day off.
            var isWeighed = today.Exists(source => source is { IsScale: true, Change: not null });
            double Limit(double? byWeather, int sign) => byWeather is null && !isWeighed ? double.PositiveInfinity
                : Math.Max(byWeather ?? 0, today.Max(source => Undercatch * sign * source.Change) ?? 0) + 0.005;
            _days[day] = new(state, Limit(Undercatch * SnowWater.KnM2PerMm * Fallen(-1, 2), 1),
                clearings.Exists(cleared => Math.Abs(cleared - day.DayNumber) <= 3) ? double.PositiveInfinity
                    : Limit(meanC is { } c ? (isWeighed ? 0 : UnseenLossKnM2) + SnowWater.KnM2PerMm * MostMeltMm * Math.Max(0, c + 2) : null, -1),
                visit is null ? today.Where(source => source.IsScale).Average(source => (double?)source.KnM2) : SnowWater.KnM2PerMm * (visit as SnowMeasured)?.WeightKgM2, visit?.At);
        }
    }

    public RoofDay this[DateOnly day] => _days[day];

    /// <summary>Within hours: at the heaviest rate that was reported round that time, since a shower is often booked a little off.</summary>
    public double MostGainKnM2(DateTime from, DateTime to) => SnowWater.KnM2PerMm * (to - from).TotalHours * (_rainMm
        .SelectMany(series => series.Between(from.AddHours(-3), to.AddHours(3)).GroupBy(r => r.Time.Ticks / TimeSpan.TicksPerHour))
        .Max(hour => (double?)Undercatch * hour.Sum(r => r.Value)) ?? HeavyMmPerH);

    private static SortedList<DateOnly, double> DailySums(Reading[] readings) =>
        Series.ByDay(readings.Days(), day => (DateOnly.FromDateTime(day[0].Time), day.Sum(r => r.Value)));

    private static double? On(SortedList<DateOnly, double> means, DateOnly day) => means.TryGetValue(day, out var mean) ? mean : null;

    private static bool IsLowlandSummer(Site site, DateOnly day) => site is { Country: "DE" or "AT" or "CH", AltitudeM: <= 1500 } && day.Month is >= 6 and <= 9;
}
