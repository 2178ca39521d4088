using HallMonitor.Core.Assessment.Checkpoints;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Moisture;

namespace HallMonitor.Core.Assessment.Moisture;

/// <summary>The air at the timber's face during the hour, or the last part of one, that ends at a time.</summary>
/// <param name="IsAtSurface">The timber's own temperature was measured. Otherwise this is the hall's air.</param>
internal readonly record struct ClimateStep(DateTime End, double Hours, double TemperatureC, double HumidityPct, bool IsAtSurface);

internal readonly record struct Gap(DateTime From, DateTime To);

/// <summary>The air round a member, over the time for which both its temperature and its humidity are known.</summary>
/// <param name="Surface">The timber's own temperature, which over ice is below the air's.</param>
internal sealed record AirClimate(SensorRecord Temperature, SensorRecord Humidity, SensorRecord? Surface)
{
    /// <summary>A straight line across a longer gap no longer stands for the climate.</summary>
    private static readonly TimeSpan LongGap = TimeSpan.FromDays(7);

    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);

    public DateTime From => new[] { Temperature.FirstValid, Humidity.FirstValid }.Max()!.Value;

    public DateTime To => new[] { Temperature.Valid[^1].Time, Humidity.Valid[^1].Time }.Min();

    /// <summary>Tells it from the hall's other climates.</summary>
    public string Name => $"{Temperature.Sensor.Id} {Humidity.Sensor.Id} {Surface?.Sensor.Id}";

    public IEnumerable<Gap> LongGaps(Past past)
    {
        var (from, to) = (From, To);
        return new[] { Humidity, Temperature }.SelectMany(record => past.Joined($"gaps {record.Sensor.Id}", LongGapsIn(record.Valid), gap => gap.From))
            .Where(gap => gap.To > from && gap.From < to).Distinct().OrderBy(gap => gap.To);
    }

    /// <summary>Wood changes slowly, so readings from a gateway serve the model for as long as those from a logger.</summary>
    public bool IsCurrent(DateTime at) => new[] { Temperature, Humidity }.All(air =>
        air.Newest == air.Valid[^1] && (at - air.Valid[^1].Time).TotalHours <= (air.Sensor.StaleAfterH ?? SensorRecord.LoggerStaleH));

    /// <summary>Those that end at or after a time.</summary>
    public IEnumerable<ClimateStep> Steps(DateTime endingFrom = default)
    {
        var skipped = Math.Max(0, ((endingFrom - From).Ticks - 1) / Hour.Ticks);
        for (var (start, last) = (From.AddTicks(skipped * Hour.Ticks), To); start < last; start += Hour)
        {
            var end = start + Hour < last ? start + Hour : last;
            var (temperatureC, humidityPct) = (During(Temperature.Valid, start, end), During(Humidity.Valid, start, end));
            var isAtSurface = false;
            if (Surface is not null && Surface.Valid.HasReadingNear(end, 6 * Hour))
            {
                var surfaceC = During(Surface.Valid, start, end);
                (temperatureC, humidityPct) = (surfaceC, Sorption.HumidityAtPct(surfaceC, temperatureC, humidityPct));
                isAtSurface = true;
            }
            yield return new(end, (end - start).TotalHours, temperatureC, humidityPct, isAtSurface);
        }
    }

    /// <summary>Over the last year.</summary>
    public AirStatistics Statistics()
    {
        var last = DateOnly.FromDateTime(To);
        List<double> LastYear(SensorRecord record) =>
            [.. record.Daily.Between(last.AddDays(-365), last).Select(day => day.Value).DefaultIfEmpty(record.Valid.ValueAt(To))];
        var (temperatures, humidities) = (LastYear(Temperature), LastYear(Humidity));
        return new(temperatures.Average(), Extremes.Of(temperatures).Amplitude, humidities.Average(), Extremes.Of(humidities).Amplitude);
    }

    private static Gap[] LongGapsIn(Reading[] readings)
    {
        var gaps = new List<Gap>();
        for (var i = 1; i < readings.Length; i++)
        {
            if (readings[i].Time - readings[i - 1].Time > LongGap)
                gaps.Add(new(readings[i - 1].Time, readings[i].Time));
        }

        return [.. gaps];
    }

    /// <summary>The mean of the readings in the step, or the line between the nearest ones.</summary>
    private static double During(Reading[] readings, DateTime start, DateTime end)
    {
        var (sum, count) = (0.0, 0);
        for (var i = readings.IndexFrom(start.AddTicks(1)); i < readings.Length && readings[i].Time <= end; i++)
            (sum, count) = (sum + readings[i].Value, count + 1);
        return count > 0 ? sum / count : readings.ValueAt(end);
    }
}
