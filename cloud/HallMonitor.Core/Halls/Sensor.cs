using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Moisture;
using HallMonitor.Protocol;

namespace HallMonitor.Core.Halls;

/// <summary>On or under the roof; or outside, where snow lies on the ground and the air is the weather's.</summary>
internal enum SensorPlace
{
    [Words("Dach")] Roof,
    [Words("Boden")] Ground,
    [Words("im Freien")] Outdoor,
}

/// <summary>Where a strain gauge lies: along the grain on one edge, or across the grain.</summary>
internal enum GaugeEdge
{
    [Words("oben, längs zur Faser", "top, along the grain")] Top,
    [Words("unten, längs zur Faser", "bottom, along the grain")] Bottom,
    [Words("quer zur Faser", "across the grain")] Across,
}

/// <summary>An even load that lay on the roof for a whole day.</summary>
internal sealed record KnownLoad(DateOnly Day, double KnM2);

/// <summary>From a day on, the true value is scale · reading + offset.</summary>
internal sealed record Calibration(DateOnly From, double Scale, double Offset);

/// <param name="Device">Its DevEUI, or its id or name in the network.</param>
/// <param name="Field">In the decoded payload, with points between the levels.</param>
internal sealed record LoRaWanField(string Device, string Field);

internal sealed record Sensor(string Id, SensorKind Kind)
{
    /// <summary>Its name in files, if that is not the id.</summary>
    public string? Column { get; init; }

    /// <summary>A pattern that a file's name must match.</summary>
    public string? File { get; init; }

    /// <summary>What its source uses, where a file does not say.</summary>
    public string? Unit { get; init; }

    public string? Member { get; init; }

    /// <summary>Along its member, from the left support.</summary>
    public double? AtM { get; init; }

    /// <summary>Tells apart several sets of electrodes on one member.</summary>
    public string? Point { get; init; }

    public double? DepthMm { get; init; }

    public GaugeEdge? Edge { get; init; }

    /// <summary>The id of the crack that it spans.</summary>
    public string? Crack { get; init; }

    public IReadOnlyList<KnownLoad> KnownLoads { get; init; } = [];

    public SensorPlace Place { get; init; }

    public double? StaleAfterH { get; init; }

    public ResistanceCurve Curve { get; init; } = ResistanceCurve.Species["spruce"];

    /// <summary>By date.</summary>
    public IReadOnlyList<Calibration> Calibration { get; init; } = [];

    public LoRaWanField? LoRaWan { get; init; }

    /// <summary>It stands for the snow measurements in the book, and is not in the hall's file.</summary>
    public bool IsByHand { get; init; }

    public bool IsOutside => Place != SensorPlace.Roof;

    public bool IsElectrode => Kind is SensorKind.WoodMoisture or SensorKind.WoodResistance;

    public Reading Calibrated(Reading reading)
    {
        for (var i = Calibration.Count - 1; i >= 0; i--)
        {
            if (Calibration[i] is var calibration && calibration.From <= DateOnly.FromDateTime(reading.Time))
                return reading with { Value = calibration.Scale * reading.Value + calibration.Offset };
        }

        return reading;
    }

    /// <summary>The same array if it has no calibration.</summary>
    public Reading[] Calibrated(Reading[] readings) => Calibration.Count == 0 ? readings : Array.ConvertAll(readings, Calibrated);

    /// <summary>The one that its source states, else its own, else the stored one. Null if the stated one is not known and it has none.</summary>
    public Unit? UnitFor(string? stated) => (stated ?? Unit) is null ? Units.Stored : Units.Find(Kind, stated ?? "") ?? Units.Find(Kind, Unit ?? "") ?? (stated is null ? Units.Stored : null);
}
