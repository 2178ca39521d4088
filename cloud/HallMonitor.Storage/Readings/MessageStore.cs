using System.Text;
using HallMonitor.Core.Messages;
using HallMonitor.Protocol.Input;
using HallMonitor.Protocol.Wire;

namespace HallMonitor.Storage.Readings;

internal sealed class MessageStore(ReadingStore readings, TimeProvider clock) : IMessageStore
{
    private const string InGroup = "sender = $1 and hall is not distinct from $2 and cause = $3";

    private SqlDatabase Database => readings.Database;

    public void Commit(IReadOnlyList<Delivery> deliveries)
    {
        using var connection = Database.Open();
        using var transaction = connection.BeginTransaction();
        new DeliveryWriter(connection, readings, clock.GetUtcNow().UtcDateTime).Write(deliveries);
        transaction.Commit();
    }

    public Contact? ContactWith(string sender) => Database.Query(
        row => row.IsDBNull(1) ? new Contact(row.GetUtc(0), null, null) : new(row.GetUtc(0), row.GetUtc(1), WireJson.Read<Health>(row.GetFieldValue<byte[]>(2))),
        "select last_message, health_received, health from contacts where sender = $1", sender).SingleOrDefault();

    public IReadOnlyList<AsideGroup> AsideGroups() =>
    [
        .. Database.Query(
            row => new AsideGroup(row.GetString(0), row.GetOptionalString(1), Enum.Parse<AsideCause>(row.GetString(2)), row.GetInt64(3), row.GetUtc(4), row.GetUtc(5), [], ""),
            "select sender, hall, cause, count(*), min(received), max(received) from asides group by sender, hall, cause order by sender, hall nulls first, cause").ToList().Select(WithExamples),
    ];

    public IEnumerable<(long Id, Aside Aside)> Asides(AsideGroup group) => Database.Query(
        row => (row.GetInt64(0), new Aside(new(group.Sender, group.Hall, Enum.Parse<MessageKind>(row.GetString(1)), row.GetFieldValue<byte[]>(2), row.GetUtc(3)), group.Cause, row.GetString(4))),
        $"select id, kind, payload, received, reason from asides where {InGroup} order by received, id", group.Sender, group.Hall, group.Cause);

    public long Discard(AsideGroup group) => Database.Execute($"delete from asides where {InGroup} and received <= $4", group.Sender, group.Hall, group.Cause, group.Last);

    public IEnumerable<Burst> Bursts(string hall) =>
        Database.Query(row => Burst.Read(row.GetFieldValue<byte[]>(0)), "select burst from bursts where hall = $1 and burst is not null order by sensor, time", hall);

    public IReadOnlyList<DateTime> BurstStarts(string hall, string sensor) => [.. Database.Query(row => row.GetUtc(0), "select time from bursts where hall = $1 and sensor = $2", hall, sensor)];

    public Burst? BurstAt(string hall, string sensor, DateTime start) => Database.Query(row => Burst.Read(row.GetFieldValue<byte[]>(0)),
        "select burst from bursts where hall = $1 and sensor = $2 and time = $3 and burst is not null", hall, sensor, start).SingleOrDefault();

    public int ExpireBursts(string hall, DateTime storedBefore) =>
        Database.Query(_ => true, "select 1 from bursts where hall = $1 and received < $2 and burst is not null limit 1", hall, storedBefore).Any()
            ? Database.Execute("update bursts set burst = null where hall = $1 and received < $2 and burst is not null", hall, storedBefore)
            : 0;

    public long? Position(string stream) => Database.Query(row => (long?)row.GetInt64(0), "select position from positions where stream = $1", stream).SingleOrDefault();

    public void SetPosition(string stream, long position) => Database.Execute("insert into positions values ($1, $2) on conflict (stream) do update set position = $2", stream, position);

    private AsideGroup WithExamples(AsideGroup group)
    {
        var latest = Database.Query(row => (Reason: row.GetString(0), Start: row.IsDBNull(1) ? [] : row.GetFieldValue<byte[]>(1)),
            $"select reason, substr(payload, 1, 200) from asides where {InGroup} order by received desc, id desc limit 100", group.Sender, group.Hall, group.Cause).ToList();
        return group with { Reasons = [.. latest.Select(aside => aside.Reason).Distinct().Take(5)], Sample = Names.Printable(Encoding.UTF8.GetString(latest.FirstOrDefault().Start ?? [])) };
    }
}
