using HallMonitor.Core.Halls;
using HallMonitor.Protocol.Input;

namespace HallMonitor.Core.Book;

/// <summary>A hall's book at one moment, with the hall as its newest revision describes it.</summary>
/// <param name="Entries">The oldest first.</param>
internal sealed record HallBook(IReadOnlyList<BookEntry> Entries, HallRevision Revision, Hall Hall)
{
    public bool IsReadable => Entries.All(entry => entry.IsReadable);

    /// <summary>The oldest first, without those that were withdrawn.</summary>
    public IEnumerable<Entry<TRecord>> All<TRecord>()
        where TRecord : BookRecord
    {
        var withdrawn = Withdrawn();
        return Entries.Where(entry => entry.Record is TRecord && !withdrawn.Contains(entry.Number)).Select(entry => new Entry<TRecord>(entry.Number, entry.Time, entry.Author, (TRecord)entry.Record));
    }

    public Entry<TRecord>? Find<TRecord>(int number)
        where TRecord : BookRecord => All<TRecord>().FirstOrDefault(entry => entry.Number == number);

    public HashSet<int> Withdrawn() => [.. Entries.Select(entry => entry.Record).OfType<Note>().Where(note => note.Withdraws).Select(note => note.Corrects ?? 0)];

    /// <summary>The hall's file as a tree, from which to make a revision.</summary>
    public MapNode Document() => Protocol.Input.Document.Parse(Hall.Id, Revision.Text);

    public Member Member(string id) => Hall.Member(id) ?? throw new InputException(T(
        $"The hall has no member {InputException.Quote(id)}. It may have been renamed: choose one of those that it has now.",
        $"Die Halle hat kein Bauteil {InputException.Quote(id)}. Vielleicht wurde es umbenannt: Wählen Sie eines der jetzigen."));

    /// <summary>The hall's file with one member changed.</summary>
    public MapNode WithMember(string id, Func<MapNode, MapNode> change)
    {
        var (document, changed) = (Document(), Member(id));
        return document.With("members", document.Maps("members").Zip(Hall.Members, (node, member) => member.Id == changed.Id ? change(node) : node));
    }
}
