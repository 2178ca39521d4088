using System.Data.Common;
using HallMonitor.Protocol.Wire;
using Microsoft.Data.Sqlite;

namespace HallMonitor.Storage;

/// <summary>Short forms for commands, whose values are $1, $2 and so on in both databases. Times are stored as Unix milliseconds, and enums by name.</summary>
internal static class Sql
{
    public static DbCommand Command(this DbConnection connection, string sql, params object?[] values)
    {
        var (command, isSqlite) = (connection.CreateCommand(), connection is SqliteConnection);
        command.CommandText = sql;
        foreach (var value in values)
        {
            var parameter = command.CreateParameter();
            parameter.ParameterName = isSqlite ? $"${command.Parameters.Count + 1}" : "";
            parameter.Value = value switch { DateTime time => time.ToUnixMs(), Enum name => name.ToString(), string text when !isSqlite => WithoutNul(text), _ => value ?? DBNull.Value };
            command.Parameters.Add(parameter);
        }

        return command;
    }

    public static int Execute(this DbConnection connection, string sql, params object?[] values)
    {
        using var command = connection.Command(sql, values);
        return command.ExecuteNonQuery();
    }

    public static long? Scalar(this DbConnection connection, string sql, params object?[] values) =>
        connection.Query(row => row.IsDBNull(0) ? null : (long?)row.GetInt64(0), sql, values).FirstOrDefault();

    public static IEnumerable<T> Query<T>(this DbConnection connection, Func<DbDataReader, T> read, string sql, params object?[] values)
    {
        using var command = connection.Command(sql, values);
        using var rows = command.ExecuteReader();
        while (rows.Read())
            yield return read(rows);
    }

    /// <summary>PostgreSQL's text cannot hold that character.</summary>
    public static string WithoutNul(string text) => text.Replace('\0', '\uFFFD');

    public static string? GetOptionalString(this DbDataReader row, int column) => row.IsDBNull(column) ? null : row.GetString(column);

    public static DateTime GetUtc(this DbDataReader row, int column) => UnixTime.FromMs(row.GetInt64(column));

    public static DateTime? GetOptionalUtc(this DbDataReader row, int column) => row.IsDBNull(column) ? null : row.GetUtc(column);
}
