using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Storage;

namespace HallMonitor.Storage.Book;

/// <summary>Gives each piece of work a context of its own.</summary>
internal sealed class BookDatabase(SqlDatabase database)
{
    private const int PrimaryKeyTaken = 1555;
    private const string UniqueViolation = "23505";

    /// <summary>For the few queries that every message asks, where making a context would cost more than the answer.</summary>
    public SqlDatabase Sql => database;

    public BookContext Open() => Over(database.Open(), ownsConnection: true);

    /// <summary>The default if nothing was ever written, since looking must not create anything.</summary>
    public TResult? Read<TResult>(Func<BookContext, TResult> read) => database.Exists ? Write(read) : default;

    public TResult Write<TResult>(Func<BookContext, TResult> write)
    {
        using var context = Open();
        return write(context);
    }

    /// <summary>In one transaction. False, with nothing stored, if a row's key is taken.</summary>
    public bool TryWrite(Action<BookContext> write)
    {
        using var context = Open();
        using var transaction = Begin(context);
        try
        {
            write(context);
            context.SaveChanges();
        }
        catch (DbUpdateException e) when (e.InnerException is SqliteException { SqliteExtendedErrorCode: PrimaryKeyTaken } or DbException { SqlState: UniqueViolation })
        {
            return false;
        }
        transaction.Commit();
        return true;
    }

    /// <summary>A transaction that holds the book's one write lock from its start.</summary>
    public IDbContextTransaction Begin(BookContext context)
    {
        var transaction = context.Database.BeginTransaction();
        database.Lock(context.Database.GetDbConnection(), "book");
        return transaction;
    }

    public static BookContext Over(DbConnection connection, bool ownsConnection) =>
        new(connection is SqliteConnection ? new DbContextOptionsBuilder<BookContext>().UseSqlite(connection, ownsConnection).Options : OnPostgres(connection, ownsConnection));

    /// <summary>Apart, so that one machine never loads its provider.</summary>
    private static DbContextOptions<BookContext> OnPostgres(DbConnection connection, bool ownsConnection) => new DbContextOptionsBuilder<BookContext>().UseNpgsql(connection, ownsConnection).Options;

    /// <summary>For <c>dotnet ef</c>.</summary>
    private sealed class DesignTime : IDesignTimeDbContextFactory<BookContext>
    {
        public BookContext CreateDbContext(string[] args) => Over(new SqliteConnection(), ownsConnection: true);
    }
}
