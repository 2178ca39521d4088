using System.Data.Common;
using System.Runtime.InteropServices;
using HallMonitor.Core.Messages;
using HallMonitor.Core.Readings;
using HallMonitor.Protocol.Wire;

namespace HallMonitor.Storage.Readings;

/// <summary>Writes deliveries inside a transaction. It locks halls and senders in the order of their names, so that two writers never wait for each other.</summary>
internal sealed class DeliveryWriter(DbConnection connection, ReadingStore store, DateTime now)
{
    public void Write(IReadOnlyList<Delivery> offered)
    {
        // Someone else may have replayed or discarded one meanwhile.
        var deliveries = offered.Where(delivery => delivery.Replaces is null || connection.Execute("delete from asides where id = $1", delivery.Replaces) == 1).ToList();
        var (runs, writers) = (new List<Run>(), new List<HallWriter>());
        foreach (var hall in deliveries.Where(each => each.Readings.Count + each.Bursts.Count > 0).GroupBy(each => each.Message.Hall!).OrderBy(hall => hall.Key, StringComparer.Ordinal))
            writers.Add(Offer(hall, runs));
        if (runs.Count > 0)
            store.Values.Add(connection, runs);
        writers.ForEach(writer => writer.StoreMarks());
        foreach (var delivery in deliveries.OrderBy(each => each.Message.Sender, StringComparer.Ordinal))
        {
            if (delivery.Replaces is null)
                Note(delivery.Message, delivery.Health);
            foreach (var (kept, cause, reason) in delivery.Asides)
                Keep(kept, cause, reason);
        }
    }

    private static void SetAside(Delivery delivery, List<Measurement> different)
    {
        delivery.Readings.RemoveAll(different.ToHashSet().Contains);
        delivery.Asides.Add(new(delivery.Message with { Kind = MessageKind.Readings, Payload = Senml.Write(different) }, AsideCause.Different,
            $"The store holds another value of {different[0].Sensor} for the same time, and keeps it. Check whether two sources send this sensor."));
    }

    private HallWriter Offer(IGrouping<string, Delivery> hall, List<Run> runs)
    {
        var (writer, bySensor) = (new HallWriter(connection, store, hall.Key, Run.Sent), new Dictionary<string, List<Reading>>());
        foreach (var delivery in hall)
        {
            foreach (var reading in delivery.Readings)
                (CollectionsMarshal.GetValueRefOrAddDefault(bySensor, reading.Sensor, out _) ??= []).Add(new(UnixTime.FromMs(reading.Time.ToUnixMs()), reading.Value!.Value));
            foreach (var burst in delivery.Bursts)
            {
                connection.Execute("insert into bursts values ($1, $2, $3, $4, $5) on conflict do nothing", hall.Key, burst.Channels[0].Sensor, burst.Start, now, burst.Write());
                writer.Hear(burst.Channels[0].Sensor);
            }
        }

        var different = new List<(Delivery Delivery, Measurement Reading)>();
        foreach (var (sensor, readings) in bySensor)
        {
            if (writer.Offer(sensor, readings, runs) is not [_, ..] refused)
                continue;
            var origins = hall.SelectMany(delivery => delivery.Readings.Where(reading => reading.Sensor == sensor).Select(reading => (delivery, reading))).ToList();
            different.AddRange(refused.Select(each => origins[each.Index]));
        }

        foreach (var same in different.GroupBy(each => each.Delivery, each => each.Reading))
            SetAside(same.Key, [.. same]);
        return writer;
    }

    private void Note(Message message, Health? health) => connection.Execute("""
        insert into contacts values ($1, $2, $3, $4) on conflict (sender) do update set
            last_message = case when contacts.last_message > $2 then contacts.last_message else $2 end,
            health_received = coalesce(excluded.health_received, contacts.health_received), health = coalesce(excluded.health, contacts.health)
        """, message.Sender, message.Received, health is null ? null : message.Received, health is null ? null : message.Payload);

    /// <summary>A message that is sent again is kept once. An unknown gateway's is not read, and its times may count from its arrival, so each arrival is kept.</summary>
    private void Keep(Message kept, AsideCause cause, string reason) => connection.Execute(
        "insert into asides (sender, hall, cause, received, digest, kind, reason, payload) values ($1, $2, $3, $4, $5, $6, $7, $8) on conflict do nothing",
        kept.Sender, kept.Hall, cause, kept.Received, $"{kept.Hall} {kept.Kind} {Receipt.Digest(kept.Payload)} {(cause == AsideCause.UnknownGateway ? kept.Received.ToUnixMs() : 0)}",
        kept.Kind, reason, kept.Payload);
}
