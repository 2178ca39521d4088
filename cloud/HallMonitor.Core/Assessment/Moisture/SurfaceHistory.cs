using HallMonitor.Core.Assessment.Checkpoints;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Moisture;

namespace HallMonitor.Core.Assessment.Moisture;

/// <summary>What the timber's temperature is taken from.</summary>
internal enum SurfaceBasis { Air, Radiation, Measured }

/// <summary>A UTC day at the surface: its highest humidity and hours of condensation, and the indices at its end.</summary>
internal readonly record struct SurfaceDay(DateOnly Day, double HumidityPct, double CondensationHours, double MouldIndex, double DecayActivation, double MassLossPct);

/// <summary>Condensation, mould and decay at the timber's coldest face.</summary>
internal sealed class SurfaceHistory
{
    private readonly SurfaceDay[] _days;

    public SurfaceHistory(AirClimate climate, IceSheet? ice, Past past)
    {
        var name = $"surface {climate.Name}";
        var (ofMould, ofDecay) = past.Recall<((double, double), (double, double))>($"{name} state") is [var known] ? known : default;
        var (mould, decay, days) = (new MouldGrowth(MouldSensitivity.Sensitive) { State = ofMould }, new DecayGrowth { State = ofDecay }, new List<SurfaceDay>());
        foreach (var hours in climate.Steps(past.From).GroupBy(step => DateOnly.FromDateTime(step.End)))
        {
            if (past.Next is { } next && (days.Count == 0 || hours.Key == DateOnly.FromDateTime(next.Horizon)))
                next.Put($"{name} state", [(mould.State, decay.State)]);
            double highestPct = 0, wetHours = 0;
            foreach (var step in hours)
            {
                var (temperatureC, humidityPct) = !step.IsAtSurface && ice is not null && ice.LiesIn(step.End.Month)
                    ? ice.AtSoffit(step.TemperatureC, step.HumidityPct) : (step.TemperatureC, step.HumidityPct);
                mould.Advance(step.Hours, temperatureC, humidityPct);
                decay.Advance(step.Hours, temperatureC, humidityPct);
                (highestPct, wetHours) = (Math.Max(highestPct, humidityPct), wetHours + (humidityPct >= 100 ? step.Hours : 0));
                Basis = step.IsAtSurface ? SurfaceBasis.Measured : ice is null ? SurfaceBasis.Air : SurfaceBasis.Radiation;
            }
            days.Add(new(hours.Key, Math.Min(100, highestPct), wetHours, mould.Index, decay.Activation, decay.MassLossPct));
        }
        _days = past.Joined(name, [.. days], day => day.Day.ToDateTime(default));
    }

    /// <summary>At the last reading.</summary>
    public SurfaceBasis Basis { get; }

    public IReadOnlyList<SurfaceDay> Days => _days;

    public IEnumerable<SurfaceDay> LastYear => Days.TakeLast(365);

    public double CondensationHours => LastYear.Sum(day => day.CondensationHours);

    public double HighestMouldIndex => LastYear.Max(day => day.MouldIndex);

    /// <summary>What the page and the report list.</summary>
    public (Phrase Label, Phrase? Value)[] Facts =>
    [
        (T("Condensation, last year", "Tauwasser, letztes Jahr"), Basis == SurfaceBasis.Air && CondensationHours == 0 ? T("none seen", "keines erkannt") : T($"{CondensationHours:0} h")),
        (T("Highest mould index", "Höchster Schimmelindex"), T($"{HighestMouldIndex:0.0} of 6", $"{HighestMouldIndex:0.0} von 6")),
        (T("Readiness to rot", "Bereitschaft zur Fäulnis"), T($"{Days[^1].DecayActivation:0.00} of 1", $"{Days[^1].DecayActivation:0.00} von 1")),
        (T("Mass lost to rot", "Masseverlust durch Fäulnis"), T($"{Days[^1].MassLossPct:0.0} %")),
    ];

    /// <summary>There is something to draw.</summary>
    public bool HasGrowth => Days.Any(day => day.MouldIndex >= 0.05 || day.DecayActivation >= 0.05);

    /// <summary>From a day on, with the mass that had been lost before it.</summary>
    public (ArraySegment<SurfaceDay> Days, double LostBeforePct) Since(DateOnly day)
    {
        var first = Math.Max(0, day.DayNumber - _days[0].Day.DayNumber);
        return (new(_days, first, _days.Length - first), first == 0 ? 0 : _days[first - 1].MassLossPct);
    }

    public Dictionary<DateOnly, double> Daily(Func<SurfaceDay, double> value) => Days.ToDictionary(day => day.Day, value);

    public Phrase BasisInWords => Basis switch
    {
        SurfaceBasis.Measured => T("The surface's temperature is measured.", "Die Oberflächentemperatur ist gemessen."),
        SurfaceBasis.Radiation => T("The soffit's temperature is worked out from its radiation to the ice.", "Die Temperatur der Unterseite ist aus der Abstrahlung zum Eis berechnet."),
        _ => T("The surface is taken to be as warm as the air, so condensation on colder timber is not seen.",
            "Die Oberfläche gilt als so warm wie die Luft, daher bleibt Tauwasser an kälterem Holz unerkannt."),
    };
}

/// <summary>The decay dose that an electrode's wood has gathered over its whole record.</summary>
/// <param name="LastDay">The last that added to it.</param>
internal sealed record ElectrodeDecay(string Sensor, double DoseDays, DateOnly LastDay)
{
    public double Rating => DecayDose.Rating(DoseDays);

    public Phrase Sentence => T($"The wood at sensor {Sensor} was wet enough for fungi, last on {LastDay}. The dose of {DoseDays:0} days gives a decay rating of {Rating:0.0} of 4.",
        $"Das Holz am Sensor {Sensor} war nass genug für Pilze, zuletzt am {LastDay}. Die Dosis von {DoseDays:0} Tagen ergibt die Abbaustufe {Rating:0.0} von 4.");

    /// <summary>Null if there is no dose. Wood of unknown temperature is taken to be at 20 °C.</summary>
    public static ElectrodeDecay? Of(Electrode electrode, SensorRecord? temperature)
    {
        double TemperatureC(DateOnly day) => temperature is not null && temperature.Daily.TryGetValue(day, out var meanC) ? meanC : ResistanceCurve.NeutralC;
        var doses = electrode.Daily.Where(day => day.Value >= DecayDose.LeastMoisturePct)
            .Select(day => (Day: day.Key, Dose: DecayDose.OfDay(day.Value, TemperatureC(day.Key)))).Where(day => day.Dose > 0).ToList();
        return doses.Count == 0 ? null : new(electrode.Sensor.Id, doses.Sum(day => day.Dose), doses[^1].Day);
    }
}
