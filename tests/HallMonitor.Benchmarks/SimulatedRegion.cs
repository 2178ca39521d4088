using HallMonitor.Core.Access;
using HallMonitor.Core.Messages;
using HallMonitor.Engineering.Moisture;
using HallMonitor.Protocol.Wire;
using HallMonitor.Storage;

namespace HallMonitor.Benchmarks;

/// <summary>
/// Simulated halls of ten girders in four widths, each with a crack of its own. Air and a snow scale are read every ten minutes, and four electrodes every hour.
/// Snow has lain for the last thirty days. With gauges, a strain pair is read every ten minutes too.
/// </summary>
internal sealed class SimulatedRegion
{
    private const int StepsAnHour = 6;

    private static readonly int[] DepthsMm = [15, 25, 40, 70];
    private static readonly string[] Edges = ["top", "bottom"];

    private readonly DataFolder _data;
    private readonly bool _hasGauges;
    private readonly DateTime _start, _end;
    private readonly CrossSection _wood = new(160, 11, new() { DryDiffusivityMm2H = 0.8, SurfaceEmissionMmH = 0.2 });
    private readonly Random _random = new(1);
    private int _steps;

    public SimulatedRegion(DataFolder data, int halls, int years, bool hasGauges = false)
    {
        (_data, _hasGauges, _end, Halls) = (data, hasGauges, data.Portfolio.Now, [.. Enumerable.Range(0, halls).Select(i => $"hall-{i}")]);
        _start = _end.AddDays(-365 * years);
        foreach (var (index, id) in Halls.Index())
            data.Portfolio.Add(Person.AtTerminal, id, Yaml(id, index));
        SendUpToNow();
    }

    public IReadOnlyList<string> Halls { get; }

    public void SendUpToNow()
    {
        var readings = new List<Measurement>();
        for (; _start.AddHours((double)_steps / StepsAnHour) is var time && time <= _data.Portfolio.Now; _steps++)
            readings.AddRange(At(time, isFullHour: _steps % StepsAnHour == 0));
        foreach (var some in Halls.Chunk(Math.Max(1, 200_000 / Math.Max(1, readings.Count))))
        {
            var deliveries = Array.ConvertAll(some, hall => new Delivery(new("simulated", hall, MessageKind.Readings, [], _data.Portfolio.Now)));
            Array.ForEach(deliveries, delivery => delivery.Readings.AddRange(readings));
            _data.Messages.Commit(deliveries);
        }
    }

    private List<Measurement> At(DateTime time, bool isFullHour)
    {
        double Noisy(double value, double spread) => Math.Round(value + spread * (_random.NextDouble() - 0.5), 3);
        var days = (time - _end).TotalDays;
        var (winter, dayOfWinter) = (Math.Cos(2 * Math.PI * days / 365), ((days + 30) % 365 + 365) % 365);
        var (airC, humidityPct, snowKnM2) = (16 - 4 * winter + Math.Sin(2 * Math.PI * days), 55 - 8 * winter, dayOfWinter < 60 ? 0.3 * Math.Sin(Math.PI * dayOfWinter / 60) : 0);
        List<Measurement> readings = [new("t", time, Noisy(airC, 0.2)), new("rh", time, Noisy(humidityPct, 1)), new("scale", time, Noisy(snowKnM2, 0.01))];
        if (_hasGauges)
            readings.AddRange(new("top", time, Noisy(-424 * snowKnM2, 6)), new("bottom", time, Noisy(424 * snowKnM2, 6)));
        if (isFullHour)
        {
            _wood.Advance(1, Sorption.EquilibriumPct(airC, humidityPct));
            readings.AddRange(DepthsMm.Select(mm => new Measurement($"u{mm}", time, Noisy(_wood.MoistureAtPct(mm), 0.2))));
        }

        return readings;
    }

    private string Yaml(string id, int index)
    {
        var members = Enumerable.Range(0, 10).Select(i => $"{{id: G{i}, shape: double-tapered, span_m: 18, width_mm: {160 + 20 * (i % 4)}, support_depth_mm: 900, apex_depth_mm: 1400, material: GL28c, "
            + $"service_class: 1, spacing_m: 5, dead_load_kn_m: 5, lateral_restraint_spacing_m: 0, bearing_length_mm: 400, cracks: [{{from_m: 1, to_m: {2 + i}, depth_left_mm: {5 + (i + index) % 15}, level: 0.5}}]}}");
        IEnumerable<string> sensors =
        [
            "{id: t, kind: air-temperature}", "{id: rh, kind: relative-humidity}", "{id: scale, kind: snow-load}",
            .. DepthsMm.Select(mm => $"{{id: u{mm}, kind: wood-moisture, member: G0, depth_mm: {mm}}}"),
            .. _hasGauges ? Edges.Select(edge => $"{{id: {edge}, kind: strain, member: G0, at_m: 6, edge: {edge}}}") : [],
        ];
        return $"{{id: {id}, name: Simulated {id}, simulated: true, built: 2010, last_inspection: {_end.AddDays(-200):yyyy-MM-dd}, site: {{country: DE, altitude_m: 400, ground_snow_kn_m2: 1}},\n"
            + $" members: [{string.Join(",\n  ", members)}],\n sensors: [{string.Join(", ", sensors)}]}}";
    }
}
