using HallMonitor.Core.Access;
using Microsoft.EntityFrameworkCore;

namespace HallMonitor.Storage.Book;

internal sealed class PeopleStore(BookDatabase database) : IPeopleStore
{
    public IReadOnlyList<Account> Accounts() => database.Read(book => book.Users.OrderBy(account => account.NormalizedEmail).ToList()) ?? [];

    public Account? Account(string id) => database.Read(book => book.Users.Find(id));

    public Account? AccountWithCalendar(string key) => database.Read(book => book.Users.SingleOrDefault(account => account.CalendarKey == key));

    public IReadOnlyList<Invitation> Invitations() => database.Read(book => book.Invitations.ToList()) ?? [];

    public TResult Change<TResult>(Func<Roster, TResult> change) => database.Write(book =>
    {
        using var transaction = database.Begin(book);
        var roster = new Roster([.. book.Users], [.. book.Invitations], [.. book.Tokens]);
        var result = change(roster);
        Replace(book.Users, roster.Accounts);
        Replace(book.Invitations, roster.Invitations);
        Replace(book.Tokens, roster.Tokens);
        book.SaveChanges();
        transaction.Commit();
        return result;
    });

    public string? Setting(string key) => database.Read(book => book.Settings.Find(key)?.Value);

    public void Set(string key, string value) => database.TryWrite(book =>
    {
        book.Settings.Where(setting => setting.Key == key).ExecuteDelete();
        book.Add(new Setting(key, value));
    });

    private static void Replace<TRow>(DbSet<TRow> table, List<TRow> after)
        where TRow : class
    {
        var before = table.Local.ToList();
        table.RemoveRange(before.Except(after));
        table.AddRange(after.Except(before));
    }
}
