using System.Collections.Concurrent;
using System.Data.Common;
using System.Text.Json;
using System.Text.Json.Serialization;
using HallMonitor.Core.Watching;

namespace HallMonitor.Storage.Book;

internal sealed class SummaryStore(BookDatabase database) : ISummaryStore
{
    /// <summary>Strict, so that another release's summary is made anew and not half understood.</summary>
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Strict) { Converters = { new JsonStringEnumConverter() } };

    /// <summary>The jobs ask for all every few seconds, and few have changed.</summary>
    private readonly ConcurrentDictionary<string, (string Json, HallSummary? Summary)> _parsed = [];

    public IReadOnlyDictionary<string, HallSummary> All() => database.Sql.Query(Read, "select hall, json from summaries").OfType<HallSummary>().ToDictionary(summary => summary.Hall);

    public HallSummary? Of(string hall) => database.Sql.Query(Read, "select hall, json from summaries where hall = $1", hall).SingleOrDefault();

    public void Put(HallSummary summary) =>
        database.Sql.Execute("insert into summaries (hall, json) values ($1, $2) on conflict (hall) do update set json = $2", summary.Hall, JsonSerializer.Serialize(summary, Json));

    private HallSummary? Read(DbDataReader row)
    {
        var (hall, json) = (row.GetString(0), row.GetString(1));
        return (_parsed.TryGetValue(hall, out var known) && known.Json == json ? known : _parsed[hall] = (json, Parse(json))).Summary;
    }

    private static HallSummary? Parse(string json)
    {
        try
        {
            return JsonSerializer.Deserialize<HallSummary>(json, Json);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
