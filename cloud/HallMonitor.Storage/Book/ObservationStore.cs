using System.Text.Json;
using HallMonitor.Core.Book;
using HallMonitor.Core.Observed;
using HallMonitor.Protocol.Wire;
using Microsoft.EntityFrameworkCore;

namespace HallMonitor.Storage.Book;

internal sealed class ObservationStore(BookDatabase database) : IObservationStore
{
    public void Put<TValue>(string hall, string kind, IEnumerable<(DateTime Time, TValue Value)> values) => database.TryWrite(book =>
    {
        foreach (var (time, value) in values)
        {
            book.Database.ExecuteSql($"""
                insert into observations (hall, kind, time, json) values ({hall}, {kind}, {time.ToUnixMs()}, {JsonSerializer.Serialize(value, BookRecord.Json)})
                on conflict (hall, kind, time) do update set json = excluded.json
                """);
        }
    });

    public IReadOnlyList<(DateTime Time, TValue Value)> Read<TValue>(string hall, string kind, DateTime from, DateTime to) =>
    [
        .. database.Sql.Query(row => (row.GetUtc(0), JsonSerializer.Deserialize<TValue>(row.GetString(1), BookRecord.Json)!),
            "select time, json from observations where hall = $1 and kind = $2 and time between $3 and $4 order by time", hall, kind, from, to),
    ];

    /// <summary>By way of the halls, so that the index serves.</summary>
    public IReadOnlyDictionary<string, TValue> OfAllHalls<TValue>(string kind, DateTime time) => database.Sql.Query(
        row => (row.GetString(0), JsonSerializer.Deserialize<TValue>(row.GetString(1), BookRecord.Json)!),
        "select heads.hall, json from heads cross join observations where observations.hall = heads.hall and kind = $1 and time = $2", kind, time).ToDictionary();
}
