using HallMonitor.Core.Halls;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Moisture;
using HallMonitor.Protocol;

namespace HallMonitor.Core.Assessment.Moisture;

/// <summary>Wood moisture as one sensor has measured it, in per cent whatever the sensor gives.</summary>
internal sealed class Electrode
{
    private const double SoakedPct = MoistureParameters.HighestValidPct;

    /// <param name="record">It must have a valid reading.</param>
    public Electrode(SensorRecord record, HallReadings readings)
    {
        (Record, Pct) = (record, PctOf(record, readings));
        var (past, name) = (readings.Past, $"electrode {Sensor.Id} {readings.TemperatureAt(Sensor)?.Sensor.Id}");
        Daily = past.Joined(name, Pct.DailyMeans());

        var wasSoaked = past.Recall<bool>($"{name} soaked") is [true];
        bool IsSoakedAt(DateTime time) => Trigger.IsOn(Pct.Between(past.From, time).Select(r => r.Value), SoakedPct + 1e-6, SoakedPct - Wetness.HysteresisPct, wasSoaked);
        past.Next?.Put($"{name} soaked", [IsSoakedAt(past.Next.Horizon)]);
        IsSoaked = IsSoakedAt(DateTime.MaxValue);
    }

    public SensorRecord Record { get; }

    public Sensor Sensor => Record.Sensor;

    public Reading[] Pct { get; }

    public SortedList<DateOnly, double> Daily { get; }

    public bool IsSoaked { get; }

    /// <summary>Deep enough that a damp day does not show. With no depth given it might be.</summary>
    public bool IsDeep => !(Sensor.DepthMm < Wetness.DepthMm);

    public static Reading[] PctOf(SensorRecord record, HallReadings readings)
    {
        var temperature = readings.TemperatureAt(record.Sensor);
        return record.Sensor.Kind == SensorKind.WoodMoisture ? record.Valid : Array.ConvertAll(record.Valid, r => r with
        {
            Value = record.Sensor.Curve.MoisturePct(r.Value, HasTemperature(temperature, r.Time) ? temperature!.Valid.ValueAt(r.Time) : ResistanceCurve.NeutralC),
        });
    }

    public static bool HasTemperature(SensorRecord? temperature, DateTime time) => temperature?.Valid.HasReadingNear(time, TimeSpan.FromDays(1)) ?? false;
}
