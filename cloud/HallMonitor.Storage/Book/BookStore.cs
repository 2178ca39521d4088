using HallMonitor.Core.Book;
using HallMonitor.Core.Outbox;
using HallMonitor.Protocol.Input;
using Microsoft.EntityFrameworkCore;

namespace HallMonitor.Storage.Book;

internal sealed class BookStore(BookDatabase database) : IBookStore
{
    public IReadOnlyList<string> Halls() => database.Read(book => book.Entries.Select(entry => entry.Hall).Distinct().Order().ToList()) ?? [];

    public IReadOnlyDictionary<string, int> LastNumbers() => database.Sql.Query(row => (row.GetString(0), row.GetInt32(1)), "select hall, last_number from heads order by hall").ToDictionary();

    public int LastNumber(string hall) => database.Sql.Query(row => row.GetInt32(0), "select last_number from heads where hall = $1", hall).Single();

    public IReadOnlyList<BookEntry> Entries(string hall, int after = 0) =>
    [
        .. database.Sql.Query(row => new BookEntry(hall, row.GetInt32(0), row.GetUtc(1), row.GetString(2), row.GetString(3), row.GetString(4), row.GetOptionalString(5), row.GetString(6)),
            "select number, time, author, kind, body, hall_file, hash from entries where hall = $1 and number > $2 order by number", hall, after),
    ];

    public bool TryAdd(IReadOnlyList<BookEntry> entries, IEnumerable<byte[]> files, IReadOnlyList<Letter>? letters = null) => database.TryWrite(book =>
    {
        // One at a time, so that an archive's photos need not fit into memory together.
        foreach (var file in files.Select(bytes => new StoredFile(BookEntry.Digest(bytes), bytes)).Where(file => !book.Files.Any(stored => stored.Digest == file.Digest)))
        {
            book.Add(file);
            book.SaveChanges();
            book.ChangeTracker.Clear();
        }
        book.AddRange(entries);
        var last = entries[^1];
        if (book.Heads.Find(last.Hall) is not { } head)
            book.Add(new BookHead(last.Hall, last.Number));
        else if (head.LastNumber < entries[0].Number)
            book.Entry(head).Property(known => known.LastNumber).CurrentValue = last.Number;
        else if (!book.Entries.Any(entry => entry.Hall == last.Hall && entry.Number == entries[0].Number))
            throw new InputException($"The end of the book of hall {last.Hall} is missing, and writing on would hide that. Run 'hallmonitor verify', and restore a backup.");
        OutboxStore.Add(book, letters ?? []);
    });

    public byte[]? File(string digest) => database.Read(book => book.Files.Where(file => file.Digest == digest).Select(file => file.Bytes).SingleOrDefault());

    public IReadOnlyDictionary<string, string> ColumnChoices(string hall) =>
        database.Read(book => book.ColumnChoices.Where(choice => choice.Hall == hall).ToDictionary(choice => choice.Header, choice => choice.Choices)) ?? [];

    public void RememberColumnChoices(string hall, string header, string choices) => database.TryWrite(book =>
    {
        book.ColumnChoices.Where(choice => choice.Hall == hall && choice.Header == header).ExecuteDelete();
        book.Add(new ColumnChoice(hall, header, choices));
    });
}
