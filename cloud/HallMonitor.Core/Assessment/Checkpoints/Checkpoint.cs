using System.Runtime.InteropServices;
using HallMonitor.Engineering.Moisture;

namespace HallMonitor.Core.Assessment.Checkpoints;

/// <summary>What an assessment has worked out of the time before a UTC midnight, as named lists of plain values.</summary>
/// <param name="Basis">All beside the readings that it rests on.</param>
internal sealed record Checkpoint(string Basis, DateTime Horizon)
{
    /// <summary>It changes with the code, so no checkpoint outlives the models and the layout in memory that it was made with.</summary>
    private static readonly string Build = $"{typeof(Checkpoint).Module.ModuleVersionId} {typeof(CrossSection).Module.ModuleVersionId}";

    private readonly Dictionary<string, ReadOnlyMemory<byte>> _parts = [];

    /// <summary>Null if it is of another build or basis.</summary>
    public static Checkpoint? Parse(byte[]? bytes, string basis)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes ?? []));
        try
        {
            if (bytes is null || reader.ReadString() != Build || reader.ReadString() != basis)
                return null;
            var checkpoint = new Checkpoint(basis, new(reader.ReadInt64(), DateTimeKind.Utc));
            for (var left = reader.ReadInt32(); left > 0; left--)
            {
                var (name, length) = (reader.ReadString(), reader.ReadInt32());
                checkpoint._parts[name] = bytes.AsMemory((int)reader.BaseStream.Position, length);
                reader.BaseStream.Position += length;
            }

            return checkpoint;
        }
        catch (Exception e) when (e is IOException or FormatException or ArgumentOutOfRangeException)
        {
            return null;
        }
    }

    public ReadOnlySpan<T> Get<T>(string name)
        where T : unmanaged => MemoryMarshal.Cast<byte, T>(_parts.TryGetValue(name, out var bytes) ? bytes.Span : throw new CheckpointUnfitException());

    public void Put<T>(string name, ReadOnlySpan<T> values)
        where T : unmanaged => _parts[name] = MemoryMarshal.AsBytes(values).ToArray();

    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(Build);
        writer.Write(Basis);
        writer.Write(Horizon.Ticks);
        writer.Write(_parts.Count);
        foreach (var (name, part) in _parts)
        {
            writer.Write(name);
            writer.Write(part.Length);
            writer.Write(part.Span);
        }

        return bytes.ToArray();
    }
}

/// <summary>The checkpoint lacks something, or no longer fits the readings. The assessment is then made from the start.</summary>
internal sealed class CheckpointUnfitException : Exception;
