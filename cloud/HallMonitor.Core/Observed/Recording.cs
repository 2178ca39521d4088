using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Vibration;
using HallMonitor.Protocol;

namespace HallMonitor.Core.Observed;

/// <summary>Raw accelerations of one member that were sampled evenly, on one clock.</summary>
/// <param name="Channels">One for each sensor. NaN is a missing sample.</param>
internal sealed record Recording(DateTime Start, double RateHz, IReadOnlyList<Sensor> Sensors, IReadOnlyList<double[]> Channels)
{
    /// <summary>Long enough for any roof's first mode, and short enough for its climate to stay the same.</summary>
    public static readonly TimeSpan Longest = TimeSpan.FromMinutes(15);

    /// <summary>The same if <see cref="Identify"/> would give the same.</summary>
    public string Digest()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes($"{Start.Ticks} {RateHz} {Setup(Sensors)}"));
        foreach (var samples in Channels)
            hash.AppendData(MemoryMarshal.AsBytes(samples.AsSpan()));
        return Convert.ToHexString(hash.GetCurrentHash(), 0, 8);
    }

    /// <summary>All that the hall's file says of these sensors and that bears on their modes.</summary>
    public static string Setup(IEnumerable<Sensor> sensors) => string.Join("; ", sensors.Select(sensor => $"{sensor.Id} {sensor.Member} {string.Join(' ', sensor.Calibration)}"));

    /// <summary>A channel that was left out is not among the result's sensors, so that its silence does not pass for a node of the shapes.</summary>
    public ModeRecord Identify()
    {
        List<string> ids = [.. Sensors.Select(sensor => sensor.Id)];
        Identification found;
        try
        {
            found = Identification.Of(RateHz, [.. Sensors.Zip(Channels, Screened)]);
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // A decomposition that fails on one record must not keep the others from being read.
            return new(Start, ids, [], T($"The record cannot be evaluated: {e.Message}", $"Die Aufzeichnung lässt sich nicht auswerten: {e.Message}"));
        }
        var numbers = string.Join(", ", ids.Select((id, index) => $"{index + 1} = {id}"));
        var problem = found.Problem is { } why && why.En.Contains("Channel ", StringComparison.Ordinal) ? why + T($" Channels: {numbers}.", $" Kanäle: {numbers}.") : found.Problem;
        var used = Enumerable.Range(0, ids.Count).Except(found.Modes.Count > 0 ? found.UnusedChannels : []).ToList();
        return new(Start, used.ConvertAll(index => ids[index]), [.. found.Modes.Select(mode => mode with { Shape = [.. used.Select(index => mode.Shape[index])] })], problem);
    }

    private double[] Screened(Sensor sensor, double[] raw)
    {
        var (min, max) = Screening.PossibleRange(SensorKind.Acceleration);
        var (zero, one) = (sensor.Calibrated(new Reading(Start, 0)).Value, sensor.Calibrated(new Reading(Start, 1)).Value);
        return Array.ConvertAll(raw, sample => zero + (one - zero) * sample is var value && value >= min && value <= max ? value : double.NaN);
    }
}
