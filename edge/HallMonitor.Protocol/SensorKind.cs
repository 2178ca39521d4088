namespace HallMonitor.Protocol;

internal enum SensorKind
{
    [Words("Lufttemperatur")] AirTemperature,
    [Words("Holztemperatur")] WoodTemperature,
    [Words("relative Luftfeuchte")] RelativeHumidity,
    [Words("Holzfeuchte")] WoodMoisture,
    [Words("Holzwiderstand")] WoodResistance,
    [Words("Dehnung")] Strain,
    [Words("Durchbiegung")] Deflection,
    [Words("Rissbreite")] CrackWidth,
    [Words("Beschleunigung")] Acceleration,
    [Words("Schneelast")] SnowLoad,
    [Words("Schneehöhe")] SnowDepth,
    [Words("Schnee-Wasseräquivalent")] SnowWaterEquivalent,
    [Words("Niederschlag")] Precipitation,
}

internal static class SensorKinds
{
    /// <summary>The unit in which readings travel and are stored.</summary>
    public static string Unit(this SensorKind kind) => kind switch
    {
        SensorKind.AirTemperature or SensorKind.WoodTemperature => "°C",
        SensorKind.RelativeHumidity or SensorKind.WoodMoisture => "%",
        SensorKind.WoodResistance => "Ω",
        SensorKind.Strain => "µm/m",
        SensorKind.Acceleration => "m/s²",
        SensorKind.SnowLoad => "kN/m²",
        SensorKind.SnowDepth => "cm",
        _ => "mm",
    };

    public static bool MeasuresSnow(this SensorKind kind) => kind is SensorKind.SnowLoad or SensorKind.SnowDepth or SensorKind.SnowWaterEquivalent;

    public static bool FeelsLoad(this SensorKind kind) => kind is SensorKind.Strain or SensorKind.Deflection;
}
