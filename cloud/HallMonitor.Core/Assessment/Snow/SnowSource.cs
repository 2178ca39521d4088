using HallMonitor.Core.Halls;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Loads;
using HallMonitor.Engineering.Snow;
using HallMonitor.Protocol;

namespace HallMonitor.Core.Assessment.Snow;

/// <summary>What one source says of the load on the roof.</summary>
internal sealed class SnowSource
{
    /// <summary>Up to a weekend is bridged. After a longer gap the snow may have melted and fallen again unseen.</summary>
    private const int LongestBridgeDays = 3;

    /// <summary>The least that loose new snow weighs, and the usual figure (EN 1991-1-3, annex E).</summary>
    private const double LightestMmPerCm = 0.3, NewSnowMmPerCm = 1;

    /// <summary>Less water than this is within what snow sensors waver.</summary>
    private const double NoiseMm = 5;

    /// <summary>A sensor that reports often shows new snow itself, unless it is this late.</summary>
    private static readonly TimeSpan Overdue = TimeSpan.FromHours(1);

    private readonly bool _isFresh;
    private readonly HallReadings? _ofSensor;

    /// <param name="record">It must have a valid reading.</param>
    public SnowSource(SensorRecord record, HallReadings readings, Site site, double roofShare)
    {
        (Record, _isFresh, _ofSensor) = (record, record.IsFresh, readings);
        (Rank, Description) = Describe(record.Sensor);
        var outdoors = new Outdoors(readings);
        var (kind, share) = (record.Sensor.Kind, record.Sensor.IsOutside ? roofShare : 1);
        History = kind == SensorKind.SnowDepth
            ? Array.ConvertAll(FromDepth(record.Valid, outdoors, record.Sensor.IsOutside ? 1 : roofShare), w => SnowLoad.Of(w.Time, share * w.Water))
            : Array.ConvertAll(record.Valid, r => SnowLoad.Of(r.Time, share * Weighed(kind, Math.Max(0, r.Value))));
        var lastTime = Last.Time;
        RestsForSummer = record.State == SensorState.Stale && Last.KnM2 == 0 && record.Newest == record.Valid[^1] && outdoors.StayedFrostFree(lastTime, readings.At);
        AsRead = Last;
        AddFallen(readings, outdoors, site, roofShare, lastTime + record.StaleAfter);
        if (readings.Clearing is { } clearing)
        {
            IsBeforeClearing = lastTime < clearing.At;
            if (record.Sensor.IsOutside)
                TakeOff(clearing, SnowWater.KnM2PerMm * roofShare);
        }
    }

    public SnowSource(FeltLoad felt, HallReadings readings, Site site, double roofShare)
    {
        (Record, Rank, Description, History, AsRead) = (felt.Record, SnowRank.Gauges, felt.Description, [.. felt.History], felt.History[^1]);
        AddFallen(readings, new(readings), site, roofShare, FreshUntil);
        (_isFresh, IsBeforeClearing) = (Record.IsFresh && readings.At <= FreshUntil, Last.Time < readings.Clearing?.At);
    }

    /// <param name="isKnown">False after a gap in the weather. It can then warn, but is never ok.</param>
    public SnowSource(SnowLoad[] fromWeather, bool isKnown, HallReadings readings)
    {
        (Rank, Description, History, AsRead) = (SnowRank.Weather, T("temperature and precipitation", "Temperatur und Niederschlag"), fromWeather, fromWeather[^1]);
        var service = new Sensor("weather service", SensorKind.SnowLoad) { Place = SensorPlace.Ground, StaleAfterH = WeatherSnow.StaleAfter.TotalHours };
        Record = new(service, [new(Last.Time, Last.KnM2)], readings.At, isLive: true);
        (_isFresh, IsBeforeClearing) = (isKnown && readings.At <= FreshUntil, Last.Time < readings.Clearing?.At);
    }

    public SensorRecord Record { get; }

    /// <summary>A gauge's readings stay good for longer than the snow that they tell of.</summary>
    public DateTime FreshUntil => Last.Time.AddHours(Record.Sensor.StaleAfterH ?? (Record.IsReadDaily ? 36 : 6));

    /// <summary>The last entry includes <see cref="PrecipitationSinceMm"/>.</summary>
    public SnowLoad[] History { get; }

    /// <summary>Of the whole record, also where <see cref="History"/> goes on from a checkpoint.</summary>
    public LoadDay[] Days => field ??= _ofSensor is null ? LoadDay.AllIn(History) : _ofSensor.Past.Joined(
        $"snow {Record.Sensor.Id} {_ofSensor.Precipitation?.Sensor.Id} {_ofSensor.OutdoorTemperature?.Sensor.Id}", LoadDay.AllIn(History), day => day.Day.ToDateTime(default));

    public SnowLoad Last => History[^1];

    /// <summary>The last, with nothing added.</summary>
    public SnowLoad AsRead { get; }

    /// <summary>As a rain gauge or another snow sensor has seen it, whichever saw more.</summary>
    public double PrecipitationSinceMm { get; private set; }

    /// <summary>The end of the time that <see cref="PrecipitationSinceMm"/> covers; null if nothing was added.</summary>
    public DateTime? AddedUntil { get; private set; }

    /// <summary>It is silent, but last read zero, and it has been too warm for snow ever since.</summary>
    public bool RestsForSummer { get; }

    /// <summary>The roof has been cleared since its last reading.</summary>
    public bool IsBeforeClearing { get; }

    /// <summary>A clearing outdates a daily reading. A sensor that reports more often has to confirm it.</summary>
    public bool IsCurrent => RestsForSummer || (_isFresh && !(IsBeforeClearing && Record.IsReadDaily));

    public SnowRank Rank { get; }

    public bool IsOnRoof => Rank <= SnowRank.RoofDepth;

    public Phrase Name => Rank == SnowRank.Weather ? T("the weather service", "der Wetterdienst")
        : Record.Sensor.IsByHand ? T("a measurement by hand", "eine Messung von Hand") : T($"sensor {Record.Sensor.Id}", $"Sensor {Record.Sensor.Id}");

    public Phrase Description { get; }

    /// <summary>It has weighed less than the lightest snow of a depth that was measured on the roof, then and ever since. A dead scale does that.</summary>
    public bool IsRefutedBy(SnowSource depth) => Rank == SnowRank.RoofWeight && depth is { Rank: SnowRank.RoofDepth, Record.IsFresh: true, IsCurrent: true }
        && Array.FindLastIndex(History, load => load.Time <= depth.Last.Time) is >= 0 and var then
        && History.Skip(then).Max(load => load.UpperKnM2) / SnowWater.KnM2PerMm + NoiseMm < LightestMmPerCm * depth.Record.Valid[^1].Value;

    /// <summary>With no model: a depth counts as old snow.</summary>
    public static double RoughKnM2(SensorKind kind, double value) => kind == SensorKind.SnowDepth ? SnowWater.OldSnowKnM2PerCm * value : SnowWater.KnM2PerMm * Weighed(kind, value).Mm;

    private static (SnowRank, Phrase) Describe(Sensor sensor)
    {
        var what = sensor.Kind switch
        {
            SensorKind.SnowLoad => T("the snow's weight", "Schneegewicht"),
            SensorKind.SnowDepth => T("the snow's depth", "Schneehöhe"),
            _ => T("the snow's water equivalent", "Wasseräquivalent des Schnees"),
        };
        var isDepth = sensor.Kind == SensorKind.SnowDepth;
        return sensor.IsOutside ? (isDepth ? SnowRank.GroundDepth : SnowRank.GroundWeight, what + T(" on the ground", " am Boden"))
            : (isDepth ? SnowRank.RoofDepth : SnowRank.RoofWeight, what + T(" on the roof", " auf dem Dach"));
    }

    private static SnowWater Weighed(SensorKind kind, double value) => SnowWater.Measured(value / (kind == SensorKind.SnowLoad ? SnowWater.KnM2PerMm : 1));

    private static SnowWater Growth(SensorRecord record, DateTime from, DateTime to)
    {
        var growth = record.Valid.ValueAt(to) - record.Valid.ValueAt(from);
        var water = record.Sensor.Kind == SensorKind.SnowDepth ? SnowWater.Modelled(NewSnowMmPerCm * growth, growth) : Weighed(record.Sensor.Kind, growth);
        return water.Mm >= NoiseMm ? water : default;
    }

    /// <summary>Only as far as the reading counts as fresh: beyond that the sum would grow without end, and the source is unknown anyway.</summary>
    private void AddFallen(HallReadings readings, Outdoors outdoors, Site site, double roofShare, DateTime freshUntil)
    {
        var (time, until) = (Last.Time, readings.At < freshUntil ? readings.At : freshUntil);
        if (!Record.IsReadDaily && until - time <= Overdue)
            return;
        var drainsOff = Last.LowerKnM2 < SnowAssessment.BareKnM2 && (outdoors.StayedFrostFree(time, until) || outdoors.IsLowlandSummer(site, until));

        // A daily sum may be stamped at its start. Beside a sensor that reports often, a sum of the same time is of the past.
        var gaugedMm = drainsOff ? 0 : outdoors.FallenMm(Record.IsReadDaily ? time : time.AddTicks(1), until.AddTicks(1)) ?? 0;
        double ShareOf(SensorRecord source) => source.Sensor.IsOutside ? roofShare : 1;
        var fallen = readings.Snow.Select(other => ShareOf(other) / ShareOf(Record) * Growth(other, time, until)).Append(SnowWater.Measured(gaugedMm)).MaxBy(w => w.UpperMm);
        var added = SnowLoad.Of(time, ShareOf(Record) * fallen);
        (PrecipitationSinceMm, AddedUntil, History[^1]) = (fallen.Mm, until, Last with { KnM2 = Last.KnM2 + added.KnM2, UpperKnM2 = Last.UpperKnM2 + added.UpperKnM2 });
    }

    /// <summary>The ground keeps its snow when the roof is cleared. From then on the roof has what was left on it, and what the ground has gained since its lowest.</summary>
    private void TakeOff(RoofCleared clearing, double knM2PerMm)
    {
        // A gap round the clearing counts as snowfall after it.
        var before = Array.FindLastIndex(History, load => load.Time <= clearing.At);
        if (before < 0)
            return;
        var (left, lowestKnM2) = (clearing.Left(), History[before].KnM2);
        for (var i = before + 1; i < History.Length; i++)
        {
            var ground = History[i];
            lowestKnM2 = Math.Min(lowestKnM2, ground.KnM2);
            var gainMm = (ground.KnM2 - lowestKnM2) / knM2PerMm;
            var gain = Record.Sensor.Kind == SensorKind.SnowDepth ? SnowWater.Modelled(gainMm, gainMm / LightestMmPerCm) : SnowWater.Measured(gainMm);
            History[i] = new(ground.Time,
                Math.Min(ground.KnM2, SnowWater.KnM2PerMm * left.Mm + knM2PerMm * gain.Mm), Math.Min(ground.UpperKnM2, SnowWater.KnM2PerMm * left.UpperMm + knM2PerMm * gain.UpperMm))
            { LowerKnM2 = Math.Min(ground.LowerKnM2, knM2PerMm * gain.LowerMm) };
        }
    }

    /// <summary>The depth model takes one value a day, so it gets each day's last, and bridges the days without one by their weather.</summary>
    private static (DateTime Time, SnowWater Water)[] FromDepth(Reading[] depths, Outdoors outdoors, double shareOfSnowfall)
    {
        var daily = depths.Where((r, i) => i + 1 == depths.Length || depths[i + 1].Time.Date != r.Time.Date).ToArray();
        var days = new List<(DateTime Time, SnowDay Day)> { (daily[0].Time, new(Math.Max(0, daily[0].Value), HistoryUnknown: true)) };
        foreach (var (before, reading) in daily.Zip(daily.Skip(1)))
        {
            var gapDays = (reading.Time.Date - before.Time.Date).Days;
            for (var left = gapDays - 1; left >= 0; left--)
            {
                var (from, time) = (days[^1].Time, reading.Time.AddDays(-left));
                var meanC = outdoors.MeanC(from, time);
                days.Add((time, new(Math.Max(0, reading.Value), (meanC <= 0 ? shareOfSnowfall : 1) * outdoors.FallenMm(from, time), left == 0 && gapDays > LongestBridgeDays)
                {
                    TemperatureC = meanC,
                    IsMeasured = left == 0,
                }));
            }
        }

        // The lower end is what the depth alone shows, since precipitation may have blown or run off. Snow of unknown age is taken as old, but may be new.
        var (water, mayBeNew) = (new List<(DateTime, SnowWater)>(), false);
        var byDepthAlone = SnowWater.FromDepth(days.Select(d => d.Day with { PrecipitationMm = null }));
        foreach (var ((time, day), modelled, alone) in days.Zip(SnowWater.FromDepth(days.Select(d => d.Day)), byDepthAlone).Where(d => d.First.Day.IsMeasured))
        {
            mayBeNew = day.DepthCm > 0 && (mayBeNew || day.HistoryUnknown);
            water.Add((time, modelled with { LowerMm = Math.Min(modelled.LowerMm, mayBeNew ? LightestMmPerCm * day.DepthCm : alone.LowerMm) }));
        }
        return [.. water];
    }
}
