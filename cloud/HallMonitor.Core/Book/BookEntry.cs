using System.Security.Cryptography;
using System.Text;
using HallMonitor.Protocol.Input;
using HallMonitor.Protocol.Wire;

namespace HallMonitor.Core.Book;

/// <summary>One line of a hall's book, as it is stored.</summary>
/// <param name="Number">Counts a hall's entries from 1.</param>
/// <param name="HallFile">The digest of the hall's new file, if this entry revised it.</param>
/// <param name="Hash">Over all of this and the hash of the entry before.</param>
internal sealed record BookEntry(string Hall, int Number, DateTime Time, string Author, string Kind, string Body, string? HallFile, string Hash)
{
    public bool IsReadable => Parsed is not null;

    public BookRecord Record => Parsed ?? throw new InputException(T(
        $"Entry {Number} of the book of hall {Hall} cannot be read. It is from a newer HallMonitor, or damaged: update the program, and run 'hallmonitor verify'.",
        $"Eintrag {Number} im Bauwerksbuch der Halle {Hall} ist nicht lesbar. Er stammt von einem neueren HallMonitor oder ist beschädigt: Aktualisieren Sie das Programm, und führen Sie 'hallmonitor verify' aus."));

    private BookRecord? Parsed => field ??= BookRecord.Parse(Kind, Body);

    public static BookEntry After(BookEntry? previous, string hall, DateTime time, string author, BookRecord record, string? hallFile)
    {
        var (kind, body) = record.Serialize();
        var entry = new BookEntry(hall, (previous?.Number ?? 0) + 1, UnixTime.FromMs(time.ToUnixMs()), Names.Printable(author), kind, body, hallFile, "");
        return entry with { Hash = entry.HashAfter(previous) };
    }

    public static string Digest(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    /// <summary>No part holds a line break, so none can pass for another.</summary>
    public string HashAfter(BookEntry? previous) => Digest(Encoding.UTF8.GetBytes(string.Join('\n', previous?.Hash, Hall, Number, Time.ToUnixMs(), Author, Kind, HallFile, Body)));
}

/// <summary>An entry whose kind of record is known.</summary>
internal sealed record Entry<TRecord>(int Number, DateTime Time, string Author, TRecord Record)
    where TRecord : BookRecord;
