using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using HallMonitor.Core.Access;
using HallMonitor.Core.Assessment;
using HallMonitor.Core.Assessment.Checkpoints;
using HallMonitor.Core.Book;
using HallMonitor.Core.Cracks;
using HallMonitor.Core.Decisions;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Observed;
using HallMonitor.Core.Outbox;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Moisture;
using HallMonitor.Protocol.Input;

namespace HallMonitor.Core;

internal enum HallChange { Added, Updated, Unchanged }

/// <summary>The stored halls, their books and their readings: what the commands, the pages and the jobs work on.</summary>
internal sealed class Portfolio(IBookStore books, IReadingStore readings, IObservationStore observations, ICheckpointStore checkpoints, TimeProvider clock)
{
    /// <summary>Books only grow, so each is read once and then only for what is new.</summary>
    private readonly ConcurrentDictionary<string, HallBook> _known = [];

    public DateTime Now => clock.GetUtcNow().UtcDateTime;

    public IBookStore Books => books;

    public IReadingStore Readings => readings;

    public IObservationStore Observations => observations;

    public ICheckpointStore Checkpoints => checkpoints;

    public IEnumerable<Hall> Halls => ReadableBooks(Person.Program).Select(book => book.Hall);

    /// <summary>Those that a person may see. One that cannot be read must not take the others down: the list of halls and the watch tell of it.</summary>
    public IEnumerable<HallBook> ReadableBooks(Person person) => books.LastNumbers().Where(book => person.May(Role.Viewer, book.Key))
        .Select(book => _known.GetValueOrDefault(book.Key) is { IsReadable: true } known && known.Entries[^1].Number == book.Value ? known : Readable(book.Key)).OfType<HallBook>();

    /// <summary>Null unless the hall's file and every entry can be read.</summary>
    public HallBook? Readable(string id)
    {
        try
        {
            return Book(id) is { IsReadable: true } book ? book : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    public Hall? Find(string id) => FindBook(id)?.Hall;

    public Hall Get(string id) => Book(id).Hall;

    public HallBook Book(string id) => FindBook(id) ?? throw new InputException(
        $"There is no hall {InputException.Quote(id)} in this data folder. "
        + (books.Halls() is [_, ..] ids ? $"It holds: {string.Join(", ", ids.Take(20))}. " : "")
        + "Check --hall and --data, or add it with 'hallmonitor hall add HALL.yaml'.");

    public HallBook? FindBook(string id)
    {
        var known = _known.GetValueOrDefault(id);
        if (books.Entries(id, after: known?.Entries[^1].Number ?? 0) is not [_, ..] added)
            return known;
        IReadOnlyList<BookEntry> entries = [.. known?.Entries ?? [], .. added];
        if (known is not null && added.All(entry => entry.HallFile is null))
            return _known[id] = known with { Entries = entries };
        var revision = Revisions(entries).FirstOrDefault() ?? throw Damaged(id);
        return _known[id] = new(entries, revision, HallFile.Parse($"The stored hall {id}", revision.Text));
    }

    /// <summary>The newest first, and read only as far as they are enumerated.</summary>
    public IEnumerable<HallRevision> Revisions(string id) => Revisions(Book(id).Entries);

    /// <summary>Adds a record to a hall's book, with the files that it names.</summary>
    public BookEntry Write(Person by, string id, BookRecord record, params IReadOnlyList<Upload> uploads)
    {
        while (true)
        {
            if (TryWrite(by, Book(id), record, uploads) is { } entry)
                return entry;
        }
    }

    /// <summary>Null, and nothing is stored, if the book has grown since it was read.</summary>
    public BookEntry? TryWrite(Person by, HallBook basis, BookRecord record, params IReadOnlyList<Upload> uploads) => TryWrite(by, basis, record, uploads, _ => []);

    /// <param name="letters">Those that tell of the entry. They are stored with it, or not at all.</param>
    public BookEntry? TryWrite(Person by, HallBook basis, BookRecord record, IReadOnlyList<Upload> uploads, Func<BookEntry, IReadOnlyList<Letter>> letters)
    {
        by.Demand(record.Needs(), basis.Hall.Id);
        record.Check(basis, Now);
        return TryAppend(by, basis.Hall.Id, basis, record, record.Revise(basis)?.ToYaml(), uploads, letters);
    }

    /// <summary>Stores a user's file, as a new hall or over the stored one.</summary>
    /// <param name="mayDrop">Even if the file lacks members, cracks or damage that did not come from the user's file.</param>
    public (Hall Hall, HallChange Change) Add(Person by, string source, string text, bool mayDrop = false)
    {
        var hall = HallFile.Parse(source, text);
        var before = FindBook(hall.Id);
        if (before?.Revision.Text == text)
            return (hall, HallChange.Unchanged);
        if (before is { Revision.IsUsersFile: false } && !mayDrop && before.Hall.MissingFrom(hall).FirstOrDefault() is { } lost)
        {
            throw new InputException($"{source} lacks {lost}, which the stored hall has since revision {before.Revision.Number} ({before.Revision.Origin(hall)}) or earlier. "
                + $"Start from 'hallmonitor hall show --hall {hall.Id}', or give --replace to drop it.");
        }
        if (before is not null && !mayDrop && Undone(before, hall) is { } undone)
            throw new InputException($"{source} lacks {undone.En}, which is in the hall's book. Start from 'hallmonitor hall show --hall {hall.Id}', or give --replace to drop it.");

        Revise(by, hall.Id, before?.Revision, new(T(Path.GetFileName(source)), IsUsersFile: true), text);
        return (hall, before is null ? HallChange.Added : HallChange.Updated);
    }

    /// <summary>Stores a new text for a hall, unless someone else has done so since the revision from which it was made.</summary>
    /// <param name="basis">Null for a new hall.</param>
    public HallRevision Revise(Person by, string id, HallRevision? basis, HallChanged change, string text)
    {
        by.Demand(change.Needs(), basis is null ? null : id);
        while (FindBook(id) is var book && book?.Revision.Number == basis?.Number)
        {
            if (TryAppend(by, id, book, change, text, []) is { } entry)
                return new((basis?.Number ?? 0) + 1, entry, text);
        }
        throw new InputException(basis is null
            ? T($"There is a hall {id} already. Take another id.", $"Eine Halle {id} gibt es schon. Wählen Sie eine andere Kennung.")
            : T($"Someone else has just changed hall {id}, so nothing was stored. Look at it, and try again.",
                $"Jemand anderes hat die Halle {id} gerade geändert, daher wurde nichts gespeichert. Sehen Sie sie an, und versuchen Sie es erneut."));
    }

    public HallRevision Restore(Person by, string id, int number)
    {
        var old = Revisions(id).FirstOrDefault(revision => revision.Number == number)
            ?? throw new InputException($"Hall {id} has no revision {number}. 'hallmonitor hall revisions --hall {id}' lists them.");
        var book = Book(id);
        if (Undone(book, HallFile.Parse($"Revision {number}", old.Text)) is { } undone)
        {
            throw new InputException(T($"Revision {number} lacks {undone}, which is in the hall's book. Edit the hall as it is now instead.",
                $"In Stand {number} fehlt, was im Bauwerksbuch steht: {undone}. Bearbeiten Sie stattdessen den jetzigen Stand."));
        }
        return Revise(by, id, book.Revision, new(T($"back to revision {number}", $"zurück auf Stand {number}"), old.IsUsersFile), old.Text);
    }

    public T[]? RememberedColumns<T>(Hall hall, string header) => books.ColumnChoices(hall.Id).GetValueOrDefault(header) is { } json ? JsonSerializer.Deserialize<T[]>(json) : null;

    public void RememberColumns<T>(Hall hall, string header, IEnumerable<T> choices) => books.RememberColumnChoices(hall.Id, header, JsonSerializer.Serialize(choices));

    public ImportResult Import(Hall hall, IEnumerable<string> fileNames, IEnumerable<SensorReading> offered) =>
        readings.Import(hall.Id, string.Join(", ", fileNames.Select(Path.GetFileName)), Now, offered);

    /// <param name="hall">The stored one, or a variant of it that is only being tried.</param>
    public HallAssessment Assess(Hall hall, DateTime? at = null) =>
        Assessor.Assess(hall, sensor => readings.Read(hall.Id, sensor.Id), at ?? Now, liveSensors: readings.Marks(hall.Id).LiveSensors, book: FindBook(hall.Id), observed: Observed(hall, at ?? Now));

    /// <summary>As it was known at that time.</summary>
    public Observations Observed(Hall hall, DateTime at) => new()
    {
        Weather = StoredWeather.Read(observations, hall, at),
        Modes = StoredModes.Read(observations, hall, at),
    };

    /// <summary>What the book has recorded and an older file would take back, so that a warning ends with no change to the roof. For damage, the book speaks by itself.</summary>
    private static Phrase? Undone(HallBook book, Hall hall) => FiledCracks.MeasuredAndMissingFrom(hall, book).Concat(Lapsing.RevivedBy(hall, book)).FirstOrDefault();

    private static InputException Damaged(string id) => new($"The book of hall {id} is damaged: the hall's file is missing. Run 'hallmonitor verify', and restore a backup.");

    private IEnumerable<HallRevision> Revisions(IReadOnlyList<BookEntry> entries) => entries.Where(entry => entry.HallFile is not null).Index().Reverse()
        .Select(r => new HallRevision(r.Index + 1, r.Item, Encoding.UTF8.GetString(books.File(r.Item.HallFile!) ?? throw Damaged(r.Item.Hall))));

    private BookEntry? TryAppend(Person by, string id, HallBook? book, BookRecord record, string? text, IReadOnlyList<Upload> uploads, Func<BookEntry, IReadOnlyList<Letter>>? letters = null)
    {
        if (record.Attachments().Except(uploads.Select(upload => upload.Attachment)).FirstOrDefault() is { } missing)
            throw new ArgumentException($"{missing.Name} is attached and not uploaded.", nameof(uploads));
        var hall = text is null ? book!.Hall : HallFile.Parse(id, text);
        if (hall.Id != id)
            throw new InputException(T($"A hall's id cannot be changed. Keep {id}.", $"Die Kennung einer Halle lässt sich nicht ändern. Behalten Sie {id} bei."));
        if (book is not null && text is not null)
            Lapsing.DemandSameHoles(book.Hall, hall);

        // Filling in a use that was not given is no change of use.
        if (record is HallChanged change && book is not null && book.Hall.Use != hall.Use && book.Hall.Use != HallUse.Other)
            record = change with { FormerUse = book.Hall.Use };
        var file = text is null ? null : Encoding.UTF8.GetBytes(text);
        var entry = BookEntry.After(book?.Entries[^1], id, Now, by.Name, record, file is null ? null : BookEntry.Digest(file));
        return books.TryAdd([entry], uploads.Select(upload => upload.Bytes).Append(file).OfType<byte[]>(), letters?.Invoke(entry)) ? entry : null;
    }
}
