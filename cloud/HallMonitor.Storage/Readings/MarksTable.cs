using System.Data.Common;
using System.Globalization;
using System.Text;
using System.Text.Json;
using HallMonitor.Core.Readings;
using HallMonitor.Protocol.Wire;

namespace HallMonitor.Storage.Readings;

/// <summary>One row for a hall, so that a message costs one update however many sensors it has. Each sensor is [messages, newest sent, newest imported].</summary>
internal static class MarksTable
{
    public static Dictionary<string, ReadingMarks> All(DbConnection connection) =>
        connection.Query(row => (row.GetString(3), Parse(row)), "select imports, late, sensors, hall from marks").ToDictionary();

    public static ReadingMarks Of(DbConnection connection, string hall) => connection.First(Parse, "select imports, late, sensors from marks where hall = $1", hall) ?? ReadingMarks.None;

    public static void Put(DbConnection connection, string hall, ReadingMarks marks)
    {
        var text = new StringBuilder("{");
        foreach (var (sensor, (messages, sent, imported)) in marks.Sensors)
            text.Append(CultureInfo.InvariantCulture, $"{(text.Length > 1 ? "," : "")}\"{JsonEncodedText.Encode(sensor)}\":[{messages},{Json(sent)},{Json(imported)}]");
        connection.Execute("insert into marks values ($1, $2, $3, $4) on conflict (hall) do update set imports = $2, late = $3, sensors = $4", hall, marks.Imports, marks.Late, $"{text}}}");
    }

    private static string Json(DateTime? time) => time?.ToUnixMs().ToString(CultureInfo.InvariantCulture) ?? "null";

    /// <summary>Token by token, since every message comes here.</summary>
    private static ReadingMarks Parse(DbDataReader row)
    {
        static long? Next(ref Utf8JsonReader json) => json.Read() && json.TokenType == JsonTokenType.Number ? json.GetInt64() : null;
        static DateTime? Time(long? ms) => ms is null ? null : UnixTime.FromMs(ms.Value);
        var sensors = new Dictionary<string, SensorMarks>();
        for (var json = new Utf8JsonReader(Encoding.UTF8.GetBytes(row.GetString(2))); json.Read();)
        {
            if (json.TokenType == JsonTokenType.PropertyName && json.GetString() is { } sensor && json.Read())
                sensors[sensor] = new(Next(ref json)!.Value, Time(Next(ref json)), Time(Next(ref json)));
        }

        return new(row.GetInt64(0), row.GetInt64(1), sensors);
    }
}
