using System.Runtime.InteropServices;
using System.Security.Cryptography;
using HallMonitor.Core.Readings;

namespace HallMonitor.Core.Assessment.Checkpoints;

/// <summary>From when a sensor is read to go on from a checkpoint.</summary>
/// <param name="FirstValid">The time of its first valid reading of all.</param>
/// <param name="Digest">Of its valid readings from there to a little past the horizon. A reading that comes into that time, or turns out to be stuck, changes it.</param>
internal readonly record struct Window(DateTime From, DateTime? FirstValid, Int128 Digest)
{
    /// <summary>What is worked out for a day looks this far to either side of it, and at so many hours with readings.</summary>
    private const int MarginDays = 2, MarginHours = 6;

    /// <summary>Every sensor that has ever worked has been read well past it. So one that is dead holds it back, until it is mended or taken out.</summary>
    public static DateTime Horizon(HallReadings readings) =>
        Working(readings).Select(record => HoursBack(record.Valid, record.Valid.Length - 1)).Append(readings.At).Min().Date.AddDays(-MarginDays - 1);

    /// <summary>From here on, every sensor has the readings that the days after the horizon look back to.</summary>
    public static DateTime CommonStart(HallReadings readings, DateTime horizon)
    {
        var edge = horizon.AddDays(-MarginDays);
        return Working(readings).Select(record => record.Valid.IndexFrom(edge) is > 0 and var next ? HoursBack(record.Valid, next - 1) : edge).Append(edge).Min();
    }

    /// <summary>It starts over <see cref="ReadingMarks.LateAfter"/> before the sensor's newest reading, so whatever arrives for an earlier time is marked as late.</summary>
    public static Window Of(SensorRecord record, DateTime start, DateTime horizon, Window? former)
    {
        var from = record.RestartBefore(start.AddDays(-MarginDays)) ?? former?.From ?? DateTime.MinValue;
        return new(from, record.FirstValid, DigestOf(record.Valid, from, horizon));
    }

    public bool Fits(SensorRecord record, DateTime horizon) => Digest == DigestOf(record.Valid, From, horizon);

    private static IEnumerable<SensorRecord> Working(HallReadings readings) => readings.All.Where(record => record.Valid.Length > 0);

    private static DateTime HoursBack(Reading[] valid, int index)
    {
        for (var hours = 0; hours < MarginHours && index > 0; hours++)
            index = Math.Max(0, valid.IndexFrom(valid[index].Time.AddHours(-1).AddTicks(1)) - 1);
        return valid[index].Time;
    }

    private static Int128 DigestOf(Reading[] valid, DateTime from, DateTime horizon) =>
        BitConverter.ToInt128(SHA256.HashData(MemoryMarshal.AsBytes(valid.AsSpan(valid.IndexFrom(from)..Math.Min(valid.Length, valid.IndexFrom(horizon.AddDays(MarginDays)) + 1)))));
}
