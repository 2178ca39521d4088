using System.Text;
using HallMonitor.Core.Access;
using HallMonitor.Core.Book;
using HallMonitor.Core.Halls;
using HallMonitor.Storage.Book;
using HallMonitor.Storage.Book.Migrations;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace HallMonitor.Storage.Sqlite;

/// <summary>
/// The versions of book.db, one for each EF Core migration. They run in <see cref="SqliteFile"/>'s transaction,
/// since EF's own migrator takes a lock that a crash would leave in place for good.
/// </summary>
internal static class BookSchema
{
    public static IReadOnlyList<Upgrade> Upgrades { get; } =
    [
        Run<HallsAndKeys>,
        connection =>
        {
            Run<BuildingBook>(connection);
            MoveRevisionsIntoBooks(connection);
        },
        Run<Observations>,
    ];

    private static void Run<TMigration>(SqliteConnection connection)
        where TMigration : Migration, new()
    {
        using var context = BookDatabase.Over(connection, ownsConnection: false);
        var migration = new TMigration();
        var model = context.GetService<IModelRuntimeInitializer>().Initialize(migration.TargetModel);
        foreach (var command in context.GetService<IMigrationsSqlGenerator>().Generate(migration.UpOperations, model))
            connection.Execute(command.CommandText);
    }

    private static void MoveRevisionsIntoBooks(SqliteConnection connection)
    {
        using (var revisions = connection.Command("select hall, time, origin, is_users_file, text from hall_revisions order by hall, number"))
        using (var row = revisions.ExecuteReader())
        {
            for (BookEntry? last = null; row.Read();)
            {
                var (hall, file) = (row.GetString(0), Encoding.UTF8.GetBytes(row.GetString(4)));
                last = BookEntry.After(last?.Hall == hall ? last : null, hall, row.GetUtc(1), Person.Program.Name, new HallChanged(T(row.GetString(2)), row.GetBoolean(3)), BookEntry.Digest(file));
                connection.Execute("insert or ignore into files (digest, bytes) values ($1, $2)", last.HallFile, file);
                connection.Execute("insert into entries (hall, number, time, author, kind, body, hall_file, hash) values ($1, $2, $3, $4, $5, $6, $7, $8)",
                    hall, last.Number, last.Time, last.Author, last.Kind, last.Body, last.HallFile, last.Hash);
            }
        }
        connection.Execute("insert into heads (hall, last_number) select hall, max(number) from entries group by hall; drop table hall_revisions");
    }
}
