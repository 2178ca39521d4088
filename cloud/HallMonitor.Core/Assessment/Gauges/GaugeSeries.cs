using HallMonitor.Core.Assessment.Moisture;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Gauges;
using HallMonitor.Engineering.Moisture;
using HallMonitor.Protocol;

namespace HallMonitor.Core.Assessment.Gauges;

/// <summary>Turns the readings of a member's gauges into days, each with the climate of the same hours.</summary>
internal sealed class GaugeSeries(HallReadings readings, string member)
{
    private static readonly TimeSpan Day = TimeSpan.FromDays(1), Visit = TimeSpan.FromHours(3), Latest = TimeSpan.FromMinutes(30);

    private readonly SensorRecord? _air = readings.Air(SensorKind.AirTemperature, member), _humidity = readings.Air(SensorKind.RelativeHumidity, member);
    private readonly SensorRecord? _wood = Longest(readings, member, record => record.Sensor.Kind == SensorKind.WoodTemperature);
    private readonly SensorRecord? _electrode = Longest(readings, member, record => record.Sensor.IsElectrode);

    private Reading[] ElectrodePct => field ??= _electrode is null ? [] : Electrode.PctOf(_electrode, readings);

    /// <summary>At the times of the bottom gauge for which the top one has a reading within an hour.</summary>
    public static Reading[] Combined(Reading[] bottom, Reading[] top, Func<double, double, double> combine) =>
        [.. bottom.Where(r => top.HasReadingNear(r.Time, TimeSpan.FromHours(1))).Select(r => r with { Value = combine(r.Value, top.ValueAt(r.Time)) })];

    /// <summary>See <see cref="GaugeDay.Jolt"/>. A day with none is left out.</summary>
    public SortedList<DateOnly, double> Jolts(string name, Reading[] values, GaugeTraits traits, RoofDays roof)
    {
        const int Held = 4;
        var hours = new List<Reading>();
        for (var first = 0; first < values.Length;)
        {
            var hour = values.Between(values[first].Time, values[first].Time.Date.AddHours(values[first].Time.Hour + 1));
            hours.Add(new(hour[0].Time, hour.Average(r => r.Value)));
            first += hour.Count;
        }
        var jolts = new SortedList<DateOnly, double>();
        for (var i = Held; i + Held < hours.Count; i++)
        {
            if (hours[i + 1].Value - hours[i - 1].Value <= traits.LeastStep)
                continue;
            var rise = hours.GetRange(i + 1, Held).Min(r => r.Value) - hours.GetRange(i - Held, Held).Max(r => r.Value);
            var day = DateOnly.FromDateTime(hours[i].Time);
            jolts[day] = Math.Max(jolts.GetValueOrDefault(day), rise - traits.PerKnM2 * roof.MostGainKnM2(hours[i - 1].Time, hours[i + 1].Time));
        }
        return readings.Past.Joined($"jolts {name}", jolts);
    }

    /// <summary>The whole days, and then the last half hour.</summary>
    /// <param name="roof">Null for a gauge that feels no load.</param>
    public List<GaugeDay> Days(string name, Reading[] values, RoofDays? roof)
    {
        var (means, last) = (new List<GaugeDay>(), values[^1].Time);
        for (var first = 0; values[first].Time.Date < last.Date;)
        {
            var whole = values.Between(values[first].Time, values[first].Time.Date + Day);
            first += whole.Count;
            if (roof?[DateOnly.FromDateTime(whole[0].Time)].VisitedAt is not { } visit)
                means.Add(Mean(whole, false));
            else if (values.Between(visit, visit.Date + Day) is [var next, ..] after)
                means.Add(Mean(after[..after.Count(r => r.Time <= next.Time + Visit)], false));
        }

        means.Add(Mean(values.Between(last - Latest > last.Date ? last - Latest : last.Date, last.AddTicks(1)), true));
        var climate = string.Join(' ', new[] { _air, _humidity, _wood, _electrode }.Select(record => record?.Sensor.Id));
        List<GaugeDay> days = [.. readings.Past.Joined($"gauge {name} {climate}", [.. means], day => day.Time)];
        return roof is null ? days : [.. days.Select((day, i) => On(roof, day, days[Math.Max(0, i - 1)]))];
    }

    private static GaugeDay On(RoofDays roof, GaugeDay day, GaugeDay before)
    {
        var date = DateOnly.FromDateTime(day.Time);
        var since = Enumerable.Range(0, Math.Max(1, (day.Time.Date - before.Time.Date).Days)).Select(back => roof[date.AddDays(-back)]).ToList();
        return day with { Roof = roof[date].State, MostGainKnM2 = since.Sum(d => d.MostGainKnM2), MostLossKnM2 = since.Sum(d => d.MostLossKnM2) };
    }

    /// <summary>One sensor throughout, since a change of sensor would look like a step.</summary>
    private static SensorRecord? Longest(HallReadings readings, string member, Func<SensorRecord, bool> isOfKind) =>
        readings.All.Where(record => record.Sensor.Member == member && record.Valid.Length > 0 && isOfKind(record))
            .MaxBy(record => (record.IsFresh, (record.Valid[^1].Time - record.FirstValid!.Value).Days / 30, record.Sensor.DepthMm));

    private static double? During(Reading[] series, DateTime from, DateTime to) => series.Between(from, to.AddTicks(1)) is { Count: > 0 } part ? part.Mean()
        : series.HasReadingNear(to, Day) ? series.ValueAt(to) : null;

    private GaugeDay Mean(ArraySegment<Reading> part, bool isLatest)
    {
        var (from, to) = (part[0].Time, part[^1].Time);
        // Timber lags behind the air, so the air of the hours before counts too, and for its moisture a whole day.
        var (airC, humidityPct) = (During(_air?.Valid ?? [], to - Day, to), During(_humidity?.Valid ?? [], to - Day, to));
        return new(isLatest ? to : from + (to - from) / 2, part.Average(r => r.Value), RoofState.Bare)
        {
            TemperatureC = _wood is null ? During(_air?.Valid ?? [], from - Visit, to) : During(_wood.Valid, from, to),
            EquilibriumPct = airC is null || humidityPct is null ? null : Sorption.EquilibriumPct(airC.Value, humidityPct.Value),
            ElectrodePct = During(ElectrodePct, to - Day, to),
            IsLatest = isLatest,
        };
    }
}
