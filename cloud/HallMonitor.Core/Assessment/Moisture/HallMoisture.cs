using HallMonitor.Core.Halls;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Moisture;
using HallMonitor.Protocol;

namespace HallMonitor.Core.Assessment.Moisture;

/// <summary>Works out each member's moisture. The members of one climate go through the model together, and those that are alike only once.</summary>
internal sealed class HallMoisture
{
    private readonly Hall _hall;
    private readonly HallReadings _readings;
    private readonly List<Electrode> _electrodes;
    private readonly Dictionary<string, (MoistureHistory History, MemberFit? Fit, SurfaceHistory Surface, Wetness? Spell)> _modelled = [];

    public HallMoisture(Hall hall, HallReadings readings)
    {
        (_hall, _readings) = (hall, readings);
        _electrodes = [.. readings.All.Where(r => r.Sensor.IsElectrode && r.Valid.Length > 0).Select(r => new Electrode(r, readings))];
        foreach (var members in hall.Members.GroupBy(ClimateOf).Where(members => members.Key is not null))
            Model(members.Key!, [.. members]);
    }

    public IReadOnlyList<Electrode> UnplacedElectrodes => _electrodes.FindAll(e => e.Sensor.Member is null);

    public MemberMoisture Of(Member member)
    {
        var (history, fit, surface, modelled) = _modelled.GetValueOrDefault(member.Id);
        var (isCurrent, electrodes) = (history?.Climate.IsCurrent(_readings.At) ?? false, ElectrodesOf(member));
        var points = electrodes.Where(e => e.Sensor.DepthMm is not null)
            .GroupBy(e => e.Sensor.Point is { } point ? T(point) : T("electrodes", "Elektroden"), (name, set) => MeasuringPoint.Measured(name, [.. set])).ToList();
        if ((fit?.History ?? history) is { } best)
            points.Add(MeasuringPoint.Modelled(best, isCurrent));

        if (modelled is not null && electrodes.Except(fit?.TooDry ?? [])
            .Any(e => e.Record.IsFresh && e.Sensor.DepthMm is >= 10 and <= 25 && e.Daily.Keys[0] <= modelled.From && e.Daily.Keys[^1] >= modelled.To))
            modelled = null;

        // An electrode that names no member might be in any of them.
        var spells = electrodes.Concat(UnplacedElectrodes).Where(e => e.IsDeep).Select(e => Wetness.In(e.Daily, _hall.Thresholds.WetWoodPct)).Append(modelled);
        return new(history, isCurrent, electrodes, points, modelled, spells.Any(spell => spell is { LastedASeason: true }))
        {
            Fit = fit,
            Surface = surface,
            Decay = [.. electrodes.Select(electrode => ElectrodeDecay.Of(electrode, _readings.TemperatureAt(electrode.Sensor))).OfType<ElectrodeDecay>()],
        };
    }

    private static Wood Usual(Member member) => new(member.WidthMm, MoistureParameters.For(member.Coated), member.InitialMoisturePct);

    private static Wood? Fitted(Member member, MoistureFit? fit) => fit is { IsBetter: true } ? new(member.WidthMm, fit.Wood.Parameters, fit.Wood.InitialPct + fit.OffsetPct, fit.OffsetPct) : null;

    private List<Electrode> ElectrodesOf(Member member) => _electrodes.FindAll(e => e.Sensor.Member == member.Id);

    private AirClimate? ClimateOf(Member member) =>
        _readings.Air(SensorKind.AirTemperature, member.Id) is { } temperature && _readings.Air(SensorKind.RelativeHumidity, member.Id) is { } humidity
        && new AirClimate(temperature, humidity, _readings.SurfaceTemperature(member.Id)) is var climate && climate.To > climate.From ? climate : null;

    private void Model(AirClimate climate, List<Member> members)
    {
        var (simulation, surface) = (new MoistureSimulation(climate, _readings.Past), new SurfaceHistory(climate, _hall.Ice, _readings.Past));
        var usual = simulation.Run(members.Select(Usual));
        var spells = usual.ToDictionary(each => each.Key, each => each.Value.WetSpell(_hall.Thresholds.WetWoodPct));
        var fits = members.ConvertAll(member => (Member: member, Fit: MemberFit.Of(member, usual[Usual(member)], ElectrodesOf(member), _readings.Past)));
        var fitted = simulation.Run(fits.Select(each => Fitted(each.Member, each.Fit?.Fit)).OfType<Wood>());
        foreach (var (member, fit) in fits)
            _modelled[member.Id] = (usual[Usual(member)], Fitted(member, fit?.Fit) is { } wood ? fit! with { History = fitted[wood] } : fit, surface, spells[Usual(member)]);
    }
}
