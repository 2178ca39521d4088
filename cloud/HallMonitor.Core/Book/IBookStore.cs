using HallMonitor.Core.Outbox;

namespace HallMonitor.Core.Book;

/// <summary>The halls' books and the files that they refer to. Nothing in it is ever changed or removed.</summary>
internal interface IBookStore
{
    IReadOnlyList<string> Halls();

    /// <summary>Each hall with the number of its last entry. It is kept apart from the entries, so it also shows if their end is gone.</summary>
    IReadOnlyDictionary<string, int> LastNumbers();

    int LastNumber(string hall);

    /// <summary>Those after a number, the oldest first.</summary>
    IReadOnlyList<BookEntry> Entries(string hall, int after = 0);

    /// <summary>All or nothing. False if a number is taken, as when someone else has written to the book meanwhile.</summary>
    bool TryAdd(IReadOnlyList<BookEntry> entries, IEnumerable<byte[]> files, IReadOnlyList<Letter>? letters = null);

    byte[]? File(string digest);

    /// <summary>What users chose for the columns of files, by the files' header.</summary>
    IReadOnlyDictionary<string, string> ColumnChoices(string hall);

    void RememberColumnChoices(string hall, string header, string choices);
}
