using System.Data.Common;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using HallMonitor.Protocol.Wire;
using Microsoft.Data.Sqlite;

namespace HallMonitor.Storage;

/// <summary>Short forms for commands, whose values are $1, $2 and so on in both databases. Times are stored as Unix milliseconds, and enums by name.</summary>
internal static class Sql
{
    /// <summary>A commit of messages repeats a few statements for each hall, and SQLite takes longer to prepare them than to run them. They end with their connection.</summary>
    private static readonly ConditionalWeakTable<DbTransaction, Dictionary<string, DbCommand>> Prepared = [];

    public static DbCommand Command(this DbConnection connection, string sql, params object?[] values) => Bound(connection.CreateCommand(), sql, values);

    public static int Execute(this DbConnection connection, string sql, params object?[] values) => connection.Run(command => command.ExecuteNonQuery(), sql, values);

    /// <summary>The default if there is no row.</summary>
    public static T? First<T>(this DbConnection connection, Func<DbDataReader, T> read, string sql, params object?[] values) => connection.Run(command =>
    {
        using var rows = command.ExecuteReader();
        return rows.Read() ? read(rows) : default;
    }, sql, values);

    public static long? Scalar(this DbConnection connection, string sql, params object?[] values) => connection.First(row => row.IsDBNull(0) ? null : (long?)row.GetInt64(0), sql, values);

    public static IEnumerable<T> Query<T>(this DbConnection connection, Func<DbDataReader, T> read, string sql, params object?[] values)
    {
        using var command = connection.Command(sql, values);
        using var rows = command.ExecuteReader();
        while (rows.Read())
            yield return read(rows);
    }

    /// <summary>PostgreSQL's text cannot hold a NUL, or half a surrogate pair. One such message must not fail the commit of all others.</summary>
    public static string Storable(string text) => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)).Replace('\0', '\uFFFD');

    public static string? GetOptionalString(this DbDataReader row, int column) => row.IsDBNull(column) ? null : row.GetString(column);

    public static DateTime GetUtc(this DbDataReader row, int column) => UnixTime.FromMs(row.GetInt64(column));

    public static DateTime? GetOptionalUtc(this DbDataReader row, int column) => row.IsDBNull(column) ? null : row.GetUtc(column);

    private static T Run<T>(this DbConnection connection, Func<DbCommand, T> run, string sql, object?[] values)
    {
        using var fresh = connection.CreateCommand();
        var command = fresh.Transaction is not SqliteTransaction transaction ? fresh
            : CollectionsMarshal.GetValueRefOrAddDefault(Prepared.GetOrCreateValue(transaction), sql, out _) ??= connection.CreateCommand();
        return run(Bound(command, sql, values));
    }

    private static DbCommand Bound(DbCommand command, string sql, object?[] values)
    {
        var isSqlite = command is SqliteCommand;
        command.CommandText = sql;
        command.Parameters.Clear();
        foreach (var value in values)
        {
            var parameter = command.CreateParameter();
            parameter.ParameterName = isSqlite ? $"${command.Parameters.Count + 1}" : "";
            parameter.Value = value switch { DateTime time => time.ToUnixMs(), Enum name => name.ToString(), string text when !isSqlite => Storable(text), _ => value ?? DBNull.Value };
            command.Parameters.Add(parameter);
        }

        return command;
    }
}
