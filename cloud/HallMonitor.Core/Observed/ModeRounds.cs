using System.Security.Cryptography;
using System.Text;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Messages;
using HallMonitor.Protocol.Input;
using HallMonitor.Protocol.Wire;

namespace HallMonitor.Core.Observed;

/// <summary>Keeps a hall's stored modes in step with its bursts and imports. It compares hour by hour, so it sees what comes late and what is taken back.</summary>
internal sealed class ModeRounds(Portfolio portfolio, IMessageStore messages)
{
    /// <returns>The records that are new.</returns>
    public List<ModeRecord> Update(Hall hall, CancellationToken cancellation = default)
    {
        var (store, sensors) = (portfolio.Observations, Recordings.SensorsOf(hall));
        if (sensors.Count == 0)
            return [];

        // The marks are read first and stored last, so that what arrives meanwhile, or is cut short, is left for the next round.
        var (state, marks, setup) = (StoredModes.State(store, hall.Id), portfolio.Readings.Marks(hall.Id), Recording.Setup(sensors));
        var basis = $"{marks.Imports} {marks.Of(sensors.Select(sensor => sensor.Id))} {setup}";
        if (basis == state.Basis)
            return [];

        var stored = StoredModes.Hours(store, hall.Id);
        var bursts = sensors.SelectMany(sensor => messages.BurstStarts(hall.Id, sensor.Id).Select(start => (Sensor: sensor, Start: start))).ToLookup(burst => HourOf(burst.Start));
        var logged = Recordings.InReadings(hall, sensor => portfolio.Readings.Read(hall.Id, sensor.Id)).ToLookup(recording => HourOf(recording.Start));
        var (added, revision) = (new List<ModeRecord>(), state.Revision);
        foreach (var hour in stored.Keys.Union(bursts.Select(same => same.Key)).Union(logged.Select(same => same.Key)).OrderDescending())
        {
            // Bursts are never altered, and still count once they have expired, so their number tells whether there is a new one.
            var (known, source) = (stored.GetValueOrDefault(hour), Digest($"{setup} {bursts[hour].Count()} {string.Join(' ', logged[hour].Select(recording => recording.Digest()))}"));
            if (known?.Basis == source)
                continue;
            Dictionary<string, ModeRecord> records = [];
            var loaded = Load(hall, bursts[hour], records, out var hasExpired);

            // The modes are all that is left of an expired burst.
            if (hasExpired && known is not null)
                records = new(known.Records);
            foreach (var recording in Recordings.InBursts(loaded).Concat(logged[hour]))
            {
                cancellation.ThrowIfCancellationRequested();
                var digest = recording.Digest();
                records[digest] = known?.Records.GetValueOrDefault(digest) ?? recording.Identify();
            }
            StoredModes.Put(store, hall.Id, hour, new(source, records));
            added.AddRange(records.Where(record => known?.Records.ContainsKey(record.Key) != true).Select(record => record.Value));
            revision++;
        }
        StoredModes.Put(store, hall.Id, new(basis, revision));
        return added;
    }

    /// <summary>Erases the samples of old bursts, but none whose modes have yet to be found.</summary>
    public int Expire(Hall hall, TimeSpan keptFor, CancellationToken cancellation)
    {
        var storedBefore = portfolio.Now - keptFor;
        Update(hall, cancellation);
        return messages.ExpireBursts(hall.Id, storedBefore);
    }

    private static DateTime HourOf(DateTime time) => time.Date.AddHours(time.Hour);

    private static string Digest(string text) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 8);

    /// <summary>One that is damaged becomes a record with its reason.</summary>
    private List<(Sensor, Burst)> Load(Hall hall, IEnumerable<(Sensor Sensor, DateTime Start)> bursts, Dictionary<string, ModeRecord> records, out bool hasExpired)
    {
        hasExpired = false;
        List<(Sensor, Burst)> loaded = [];
        foreach (var (sensor, start) in bursts)
        {
            try
            {
                if (messages.BurstAt(hall.Id, sensor.Id, start) is { } burst)
                    loaded.Add((sensor, burst));
                else
                    hasExpired = true;
            }
            catch (InputException)
            {
                records[$"{sensor.Id} {start.Ticks}"] = new(start, [sensor.Id], [], T($"The stored burst of {sensor.Id} is damaged.", $"Die gespeicherte Aufzeichnung von {sensor.Id} ist beschädigt."));
            }
        }
        return loaded;
    }
}
