using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Loads;
using HallMonitor.Engineering.Vibration;
using HallMonitor.Protocol;

namespace HallMonitor.Core.Assessment.Vibration;

/// <summary>The climate and the snow that a member had on each UTC day.</summary>
internal sealed class Exposures
{
    /// <summary>Ours: permanent loads are stated on the heavy side, and snow lies unevenly, so snow may do this much more than computed.</summary>
    private const double SnowMargin = 1.5;

    /// <summary>Assumed where the roof's weight is not known: a light one lets snow explain the most.</summary>
    private const double LightRoofKnM2 = 0.3;

    /// <summary>What a scale may show by drift when it is too warm for snow.</summary>
    private const double DriftKnM2 = 0.15;

    private const int ThawDays = 21;

    private readonly Site _site;
    private readonly double _roofKnM2;
    private readonly SortedList<DateOnly, double> _temperatureC, _outdoorC, _moisturePct;
    private readonly Dictionary<DateOnly, (double KnM2, double UpperKnM2)> _snow = [];

    public Exposures(Hall hall, HallReadings readings, SnowAssessment snow, MemberAssessment? member, double? roofKnM2)
    {
        (_site, _roofKnM2) = (hall.Site, roofKnM2 ?? LightRoofKnM2);
        var id = member?.Member.Id;
        _temperatureC = ((id is null ? null : readings.SurfaceTemperature(id)) ?? readings.Air(SensorKind.AirTemperature, id))?.Daily ?? [];
        _outdoorC = readings.OutdoorTemperature?.Daily ?? Series.DailyMeans(
            [.. from hour in readings.Observed.Weather?.Hours ?? [] where hour.TemperatureC is not null && hour.Time <= readings.At select new Reading(hour.Time, hour.TemperatureC!.Value)]);
        _moisturePct = Series.ByDay(member?.Moisture.History?.Days ?? [], day => (day.Day, day.MeanPct));

        // A girder's gauges take a loss of stiffness for load, so they must not explain it away.
        foreach (var (day, _, knM2, upperKnM2) in snow.Sources.Where(source => !source.Record.Sensor.Kind.FeelsLoad()).SelectMany(source => source.Days))
        {
            var known = _snow.GetValueOrDefault(day);
            _snow[day] = (Math.Max(known.KnM2, knM2), Math.Max(known.UpperKnM2, upperKnM2));
        }
    }

    public Exposure On(DateOnly day)
    {
        var isCold = IsCold(day);
        return new(Near(_temperatureC, day), Near(_outdoorC, day), Near(_moisturePct, day), SnowShare(day, isCold), isCold);
    }

    private static double? Near(SortedList<DateOnly, double> means, DateOnly day) => means.TryGetValue(day, out var mean) || means.TryGetValue(day.AddDays(-1), out mean) ? mean : null;

    /// <summary>The most that any source saw on that day or those beside it, since a daily reading misses what falls after it.</summary>
    private double? SnowShare(DateOnly day, bool isCold)
    {
        var loads = Enumerable.Range(-1, 3).Select(day.AddDays).Where(_snow.ContainsKey).Select(near => _snow[near]).ToList();
        if (loads.Count == 0)
            return null;
        var knM2 = loads.Max(load => load.KnM2);
        return knM2 < Exposure.BareShare * _roofKnM2 || (!isCold && knM2 < DriftKnM2) ? 0 : SnowMargin * loads.Max(load => load.UpperKnM2) / _roofKnM2;
    }

    /// <summary>There was frost in the last weeks. For days without a thermometer, the season has to tell.</summary>
    private bool IsCold(DateOnly day)
    {
        var known = Enumerable.Range(-ThawDays, ThawDays + 1).Select(day.AddDays).Where(_outdoorC.ContainsKey).Select(before => _outdoorC[before]).ToList();
        return known.Exists(meanC => meanC < Exposure.FrostC) || (known.Count < ThawDays - 3 && (_site.AltitudeM > 1000 ? day.Month is < 7 or > 8 : day.Month is < 5 or > 9));
    }
}
