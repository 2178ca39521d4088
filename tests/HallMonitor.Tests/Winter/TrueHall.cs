using HallMonitor.Core.Assessment;
using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Observed;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Vibration;
using HallMonitor.Tests.Core.Assessment;

namespace HallMonitor.Tests.Winter;

internal enum Fault { None, ScaleReadsLow, ElectrodeFails, Leak, StiffnessLost, StiffnessFades, CrackGrows }

/// <summary>A simulated hall whose truth is known, and what its sensors make of it: with noise, drift, gaps and, from some hour on, one fault.</summary>
internal sealed class TrueHall
{
    /// <summary>Of <see cref="TestHall.Girder"/>.</summary>
    public const double AdmissibleKnM2 = 1.5355;

    private static readonly Dictionary<string, string> Sensors = new()
    {
        ["t"] = "air-temperature",
        ["rh"] = "relative-humidity",
        ["scale"] = "snow-load",
        ["depth"] = "snow-depth",
        ["top"] = "strain, member: G1, at_m: 9, edge: top",
        ["bottom"] = "strain, member: G1, at_m: 9, edge: bottom",
        ["sag"] = "deflection, member: G1",
        ["crack"] = "crack-width, member: G1",
        ["u15"] = "wood-moisture, member: G1, depth_mm: 15",
        ["u25"] = "wood-moisture, member: G1, depth_mm: 25",
        ["u40"] = "wood-moisture, member: G1, depth_mm: 40",
        ["u70"] = "wood-moisture, member: G1, depth_mm: 70",
        ["a1"] = "acceleration, member: G1, at_m: 4.5",
        ["a2"] = "acceleration, member: G1, at_m: 11",
    };

    private readonly Dictionary<string, Reading[]> _readings;
    private readonly List<ModeRecord> _modes = [];

    public TrueHall(int seed, Fault fault = Fault.None)
    {
        Weather = new(seed);
        // A fault comes in the second winter, on the way to its heaviest snow.
        FaultHour = Enumerable.Range(8760, 8760).MaxBy(Weather.RoofKnM2) / 24 * 24 - 10 * 24;
        var random = new Random(-seed - 1);
        var truths = Truths(random, fault);
        _readings = truths.ToDictionary(each => each.Key, each => Sensed(random, each.Key, each.Value));
    }

    public TrueWeather Weather { get; }

    public int FaultHour { get; }

    public IReadOnlyDictionary<string, Reading[]> Readings => _readings;

    public IReadOnlyList<ModeRecord> AllModes => _modes;

    public static Hall HallWith(params IEnumerable<string> sensors) => HallFile.Parse("winter", Yaml(sensors));

    public static string Yaml(IEnumerable<string> sensors) => $$"""
        {id: winter, simulated: true, built: 2010, last_inspection: 2030-06-01, site: {country: DE, altitude_m: 800, ground_snow_kn_m2: 1.8},
         weather: {latitude_deg: 47.7, longitude_deg: 11}, members: [{<<: {id: G1, {{TestHall.Girder}} }, service_class: 2, initial_moisture_pct: 13}],
         sensors: [{{string.Join(", ", sensors.Select(id => $"{{id: {id}, kind: {Sensors[id]}}}"))}}]}
        """;

    public static Hall WithAllSensors() => HallWith(Sensors.Keys);

    public HallAssessment Assess(Hall hall, int hour) =>
        Assessor.Assess(hall, sensor => _readings[sensor.Id], TrueWeather.TimeOf(hour), liveSensors: Sensors.Keys.ToHashSet(), observed: Observed(hour));

    public SnowAssessment Snow(Hall hall, int hour) => SnowAssessment.Of(
        hall, new(hall, sensor => _readings[sensor.Id], TrueWeather.TimeOf(hour), Sensors.Keys.ToHashSet(), []) { Observed = Observed(hour) }, new("G1", AdmissibleKnM2, []));

    private Observations Observed(int hour) => new() { Weather = Weather.Reported(hour), Modes = _modes.FindAll(record => record.Time <= TrueWeather.TimeOf(hour)) };

    private Dictionary<string, double[]> Truths(Random random, Fault fault)
    {
        var truths = Sensors.Keys.ToDictionary(id => id, _ => new double[TrueWeather.Hours + 1]);
        var (woodSeed, damp) = (random.Next(), random.Spells(TrueWeather.Hours + 1, 4, 60));
        var (wood, atElectrodes) = (new TrueWood(new(woodSeed)), new TrueWood(new(woodSeed)));
        var (modulus, creepShare, creepHours, supports) = (random.Between(0.88, 1.12), random.Between(0.1, 0.3), 24 * random.Between(15, 45), random.Between(0.9, 0.97));
        var (perKelvin, perPoint, lopsided, scaleShare) = (random.Between(3, 7), random.Between(70, 140), random.Between(-0.1, 0.1), random.Between(0.93, 1.07));
        double creptKnM2 = 0, woodC = 18;
        for (var h = 0; h <= TrueWeather.Hours; h++)
        {
            bool Has(Fault which) => fault == which && h >= FaultHour;
            var (airC, snowKnM2) = (9 + 0.55 * Weather.OutdoorC[h], Weather.RoofKnM2(h));
            var humidityPct = 62 - 7 * TrueWeather.Summer(h) - 3 * Math.Cos(2 * Math.PI * (h % 24 - 15) / 24) + damp[h];
            wood.AdvanceAnHour(humidityPct, isWet: false);
            atElectrodes.AdvanceAnHour(humidityPct, Has(Fault.Leak));
            (woodC, creptKnM2) = (woodC + (airC - woodC) / 8, creptKnM2 + (creepShare * snowKnM2 - creptKnM2) / creepHours);

            // The permanent load is that of 1 kN/m², and goes on creeping by 1 % a year. Each kN/m² gives 424 µm/m and 28.5 mm.
            var lost = Has(Fault.StiffnessLost) ? 1 : Has(Fault.StiffnessFades) ? Math.Min(1, (h - FaultHour) / 120.0) : 0;
            var stiffness = modulus * (1 - 0.012 * (wood.MeanPct - 13) - 0.002 * (woodC - 15)) * (1 - 0.15 * lost);
            var (bending, swelling) = ((1 + 0.01 * h / 8760 + snowKnM2 + creptKnM2) / stiffness - 1 / modulus, perKelvin * (woodC - 15) + perPoint * (wood.MeanPct - 13));
            (truths["t"][h], truths["rh"][h], truths["depth"][h]) = (airC, humidityPct, Weather.RoofCm[h]);
            truths["scale"][h] = snowKnM2 * scaleShare * (Has(Fault.ScaleReadsLow) ? 0.4 : 1);
            (truths["top"][h], truths["bottom"][h], truths["sag"][h]) = ((1 + lopsided) * swelling - 424 * bending, swelling + 424 * bending, 28.5 * bending - 0.038 * lopsided * swelling);
            truths["crack"][h] = 1.5 - 0.12 * (wood.At(10) - 13) + 0.004 * (woodC - 15) + (Has(Fault.CrackGrows) ? 0.5 * Math.Min(1, (h - FaultHour) / 72.0) : 0);
            foreach (var depthMm in new[] { 15, 25, 40, 70 })
                truths[$"u{depthMm}"][h] = atElectrodes.At(depthMm) - (depthMm == 25 && Has(Fault.ElectrodeFails) ? 4 : 0);
            truths["a1"][h] = truths["a2"][h] = 0.004 * Math.Exp(random.Normal(0.3));
            if (h % 12 == 0)
                _modes.Add(Modes(random, h, 3.43 * supports * Math.Sqrt(stiffness / (1 + snowKnM2))));
        }
        return truths;
    }

    /// <summary>As an identification would give them: with scatter, and now and then one too few or too many.</summary>
    private static ModeRecord Modes(Random random, int hour, double firstHz)
    {
        Mode Seen(double hz, double[] shape) => new(hz * (1 + random.Normal(0.005)), 2 * Math.Exp(random.Normal(0.3)), Array.ConvertAll(shape, entry => entry == 1 ? 1 : entry + random.Normal(0.04)));
        Mode[] modes = [Seen(firstHz, [0.75, 1]), Seen(3.2 * firstHz, [1, -0.64]), Seen(random.Between(1, 20), [1, random.Between(-1, 1)])];
        return new(TrueWeather.TimeOf(hour), ["a1", "a2"], [.. modes.Where((_, i) => random.NextDouble() < (i < 2 ? 0.9 : 0.1)).OrderBy(mode => mode.FrequencyHz)]);
    }

    /// <summary>About once a month a sensor misses up to four days.</summary>
    private static Reading[] Sensed(Random random, string id, double[] truth)
    {
        var (noise, driftPerYear, offset, everyHours) = id switch
        {
            "t" => (0.1, 0.1, 0.2, 1),
            "rh" => (0.5, 1, 1.5, 1),
            "scale" => (0.004, 0.005, 0, 1),
            "depth" => (0.5, 0.2, 0, 1),
            "top" or "bottom" => (3, 8, 50, 1),
            "sag" => (0.2, 0.4, 5, 1),
            "crack" => (0.01, 0.02, 0, 1),
            "a1" or "a2" => (0, 0, 0, 12),
            _ => (0.15, 0.15, 0.5, 6),
        };
        var (readings, error, silentUntil) = (new List<Reading>(), random.Normal(offset), 0);
        for (var h = 0; h < truth.Length; h++)
        {
            error += random.Normal(driftPerYear / Math.Sqrt(8760));
            silentUntil = random.Next(720) == 0 ? h + (int)Math.Pow(96, random.NextDouble()) : silentUntil;
            if (h >= silentUntil && h % everyHours == 0)
                readings.Add(new(TrueWeather.TimeOf(h), truth[h] + error + random.Normal(noise)));
        }
        return [.. readings];
    }
}
