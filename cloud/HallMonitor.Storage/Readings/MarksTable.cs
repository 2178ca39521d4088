using System.Data.Common;
using System.Text.Json;
using HallMonitor.Core.Readings;
using HallMonitor.Protocol.Wire;

namespace HallMonitor.Storage.Readings;

/// <summary>One row for a hall, so that a message costs one update however many sensors it has. Each sensor is [messages, newest sent, newest imported].</summary>
internal static class MarksTable
{
    public static Dictionary<string, ReadingMarks> All(DbConnection connection) =>
        connection.Query(row => (row.GetString(3), Parse(row)), "select imports, late, sensors, hall from marks").ToDictionary();

    public static ReadingMarks Of(DbConnection connection, string hall) =>
        connection.Query(Parse, "select imports, late, sensors from marks where hall = $1", hall).SingleOrDefault(ReadingMarks.None);

    public static void Put(DbConnection connection, string hall, ReadingMarks marks) => connection.Execute(
        "insert into marks values ($1, $2, $3, $4) on conflict (hall) do update set imports = $2, late = $3, sensors = $4", hall, marks.Imports, marks.Late,
        JsonSerializer.Serialize(marks.Sensors.ToDictionary(each => each.Key, each => new[] { each.Value.Messages, each.Value.NewestSent?.ToUnixMs(), each.Value.NewestImported?.ToUnixMs() })));

    private static ReadingMarks Parse(DbDataReader row)
    {
        static DateTime? Time(long? ms) => ms is null ? null : UnixTime.FromMs(ms.Value);
        return new(row.GetInt64(0), row.GetInt64(1), JsonSerializer.Deserialize<Dictionary<string, long?[]>>(row.GetString(2))!
            .ToDictionary(each => each.Key, each => new SensorMarks(each.Value[0]!.Value, Time(each.Value[1]), Time(each.Value[2]))));
    }
}
