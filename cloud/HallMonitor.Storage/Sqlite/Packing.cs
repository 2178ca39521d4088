using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Text;
using HallMonitor.Core.Readings;
using HallMonitor.Protocol.Wire;
using HallMonitor.Storage.Readings;

namespace HallMonitor.Storage.Sqlite;

/// <summary>
/// The released form of readings in a blob, little-endian. A reading is its Unix milliseconds in 8 bytes and its value as a double.
/// A block is readings alone. An arrival has, for each sensor, the lengths of its id and of its readings in 4 bytes each, its id in UTF-8, and its readings.
/// </summary>
internal static class Packing
{
    private const int ReadingBytes = 16, HeadBytes = 8;

    public static byte[] Block(ReadOnlySpan<Reading> readings)
    {
        var bytes = new byte[readings.Length * ReadingBytes];
        Write(readings, bytes);
        return bytes;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Reading[] ReadBlock(ReadOnlySpan<byte> bytes)
    {
        var readings = GC.AllocateUninitializedArray<Reading>(bytes.Length / ReadingBytes);
        for (var i = 0; i < readings.Length; i++, bytes = bytes[ReadingBytes..])
            readings[i] = new(UnixTime.FromMs(BinaryPrimitives.ReadInt64LittleEndian(bytes)), BinaryPrimitives.ReadDoubleLittleEndian(bytes[8..]));
        return readings;
    }

    public static byte[] Arrival(IEnumerable<Run> runs)
    {
        var bytes = new byte[runs.Sum(run => HeadBytes + Encoding.UTF8.GetByteCount(run.Sensor) + run.Readings.Length * ReadingBytes)];
        var rest = bytes.AsSpan();
        foreach (var run in runs)
        {
            var (idBytes, blockBytes) = (Encoding.UTF8.GetBytes(run.Sensor, rest[HeadBytes..]), run.Readings.Length * ReadingBytes);
            BinaryPrimitives.WriteInt32LittleEndian(rest, idBytes);
            BinaryPrimitives.WriteInt32LittleEndian(rest[4..], blockBytes);
            Write(run.Readings, rest[(HeadBytes + idBytes)..]);
            rest = rest[(HeadBytes + idBytes + blockBytes)..];
        }

        return bytes;
    }

    /// <param name="only">A sensor's id in UTF-8; null for all.</param>
    public static List<(string Sensor, Reading[] Readings)> ReadArrival(ReadOnlySpan<byte> bytes, byte[]? only)
    {
        var parts = new List<(string, Reading[])>();
        while (!bytes.IsEmpty)
        {
            var id = bytes.Slice(HeadBytes, BinaryPrimitives.ReadInt32LittleEndian(bytes));
            var block = bytes.Slice(HeadBytes + id.Length, BinaryPrimitives.ReadInt32LittleEndian(bytes[4..]));
            if (only is null || id.SequenceEqual(only))
                parts.Add((Encoding.UTF8.GetString(id), ReadBlock(block)));
            bytes = bytes[(HeadBytes + id.Length + block.Length)..];
        }

        return parts;
    }

    private static void Write(ReadOnlySpan<Reading> readings, Span<byte> bytes)
    {
        foreach (var (time, value) in readings)
        {
            BinaryPrimitives.WriteInt64LittleEndian(bytes, time.ToUnixMs());
            BinaryPrimitives.WriteDoubleLittleEndian(bytes[8..], value);
            bytes = bytes[ReadingBytes..];
        }
    }
}
