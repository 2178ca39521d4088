using HallMonitor.Core.Messages;
using HallMonitor.Core.Readings;
using HallMonitor.Protocol.Input;
using HallMonitor.Protocol.Wire;
using HallMonitor.Storage;
using HallMonitor.Storage.Sqlite;

namespace HallMonitor.Tests.Storage;

public class ReadingStoreTests : IDisposable
{
    private static readonly DateTime Start = new(2026, 1, 1, 0, 0, 0, 250, DateTimeKind.Utc);

    private readonly Scratch _scratch = new();

    private DataFolder Data => field ??= new(_scratch.Data, TimeProvider.System);

    private IReadingStore Store => Data.Portfolio.Readings;

    public void Dispose()
    {
        Data.Dispose();
        _scratch.Dispose();
    }

    [Fact]
    public void An_import_counts_what_is_new_the_same_and_different_and_alters_nothing()
    {
        Import((0, 1.5), (1, 2.5));

        var result = Import((2, 3.5), (1, 2.5), (0, 9));

        Assert.Equal(new ImportCounts(1, 1, 1), result.Counts);
        Assert.Equal(1.5, result.FirstDifferent!.Value.Kept);
        Assert.Equal([At(0, 1.5).Reading, At(1, 2.5).Reading, At(2, 3.5).Reading], Store.Read("a", "t"));
        Assert.Empty(Store.Read("b", "t"));
    }

    [Fact]
    public void A_repeat_leaves_no_trace_so_one_undo_is_enough()
    {
        var first = Import((0, 1), (1, 2));

        Assert.Equal(new ImportResult(null, new(0, 2, 0), null), Import((0, 1), (1, 2)));
        Assert.Equal(2, Store.TakeBack("a", first.Id!.Value, Start));
        Assert.Empty(Store.ReadAll("a"));
    }

    [Fact]
    public void A_failure_halfway_stores_nothing()
    {
        static IEnumerable<SensorReading> Failing()
        {
            // More than are written at once.
            for (var hour = 0; hour < 60_000; hour++)
                yield return At(hour, 1);
            throw new InputException("broken");
        }

        Assert.Throws<InputException>(() => Store.Import("a", "f.csv", Start, Failing()));

        Assert.Empty(Store.ReadAll("a"));
        Assert.Empty(Store.Imports("a"));
    }

    [Fact]
    public void Taking_an_import_back_keeps_what_a_later_one_holds_too()
    {
        var first = Import((0, 1), (1, 2), (2, 3)).Id!.Value;
        var second = Import((1, 2), (2, 9), (3, 4)).Id!.Value;

        Assert.Equal(2, Store.TakeBack("a", first, Start));
        Assert.Equal([At(1, 2), At(3, 4)], Store.ReadAll("a"));
        Assert.Equal(2, Store.TakeBack("a", second, Start));
        Assert.Empty(Store.ReadAll("a"));
    }

    [Fact]
    public void An_import_is_taken_back_once_and_only_in_its_own_hall()
    {
        var id = Import((0, 1)).Id!.Value;

        Assert.Throws<InputException>(() => Store.TakeBack("b", id, Start));
        Store.TakeBack("a", id, Start);
        Assert.Throws<InputException>(() => Store.TakeBack("a", id, Start));
        Assert.Equal(Start, Assert.Single(Store.Imports("a")).TakenBack);
    }

    [Fact]
    public void Looking_creates_nothing()
    {
        Assert.Empty(Store.ReadAll("a"));
        Assert.Empty(Directory.GetFiles(_scratch.Folder, "*.db*", SearchOption.AllDirectories));
    }

    [Fact]
    public void An_older_file_is_migrated_and_a_newer_one_refused()
    {
        var path = Path.Combine(_scratch.Folder, "test.db");
        Upgrade first = connection => connection.Execute("create table t (a); insert into t values (7)");
        new SqliteFile(path, [first]).Open().Dispose();

        Assert.Equal([8], new SqliteFile(path, [first, connection => connection.Execute("alter table t add b default 1")]).Query(row => row.GetInt32(0), "select a + b from t"));
        Assert.Contains("newer", Assert.Throws<InputException>(() => new SqliteFile(path, [first]).Open()).Message);
    }

    /// <summary>Against a dictionary that keeps the first value and who holds it, through enough messages to be packed several times.</summary>
    [Fact]
    public void Messages_imports_and_undoing_in_any_order_leave_what_a_plain_table_would()
    {
        var (random, table, imports) = (new Random(7), new SortedDictionary<int, (double Value, HashSet<long> Holders)>(), new List<long>());
        for (var step = 0; step < 400; step++)
        {
            var first = random.Next(4) == 0 ? random.Next(10 * step + 1) : 10 * step;
            var offered = Enumerable.Range(first, random.Next(1, 25)).Select(hour => (Hour: hour, Value: random.Next(30) == 0 ? -1 : hour / 7.0)).OrderBy(_ => step % 3 == 0 ? random.Next() : 0).ToArray();
            var different = offered.Count(each => table.TryGetValue(each.Hour, out var held) && held.Value != each.Value);
            var holder = step % 10 == 0 ? Import(offered).Id : 0;
            if (holder == 0)
                Assert.Equal(offered.Length - different, Send("t", offered).Readings.Count);
            else if (holder is not null)
                imports.Add(holder.Value);
            foreach (var (hour, value) in holder is null ? [] : offered)
            {
                if (table.TryAdd(hour, (value, [])) || table[hour].Value == value)
                    table[hour].Holders.Add(holder!.Value);
            }

            if (step % 45 != 44)
                continue;
            var undone = imports[random.Next(imports.Count)];
            imports.Remove(undone);
            var gone = table.Where(row => row.Value.Holders.Remove(undone) && row.Value.Holders.Count == 0).Select(row => row.Key).ToList();
            gone.ForEach(hour => table.Remove(hour));
            Assert.Equal(gone.Count, Store.TakeBack("a", undone, Start));
        }

        Assert.Equal(table.Select(row => At(row.Key, row.Value.Value)), Store.ReadAll("a"));
        Assert.Equal(table.Where(row => row.Value.Holders.Contains(0)).Select(row => At(row.Key, row.Value.Value)), Store.ReadAll("a", null));
        Assert.Equal(table.Keys.Where(hour => hour is >= 999 and <= 3990).Select(hour => Start.AddHours(hour)),
            Store.Pages("a", "t", Start.AddHours(999), Start.AddHours(3990)).SelectMany(page => page).Select(reading => reading.Time));
    }

    [Theory]
    [InlineData("a b,c=d")]
    [InlineData("it's \"x\" \\")]
    [InlineData("' or hall =~ /.*/ --")]
    [InlineData("Träger/%20😀")]
    public void Any_id_stays_an_id_and_any_value_exact(string sensor)
    {
        (int Hour, double Value)[] values = [(0, 0.1 + 0.2), (1, -1e100), (2, 5e-324), (3, 1e21), (4, 3)];
        Send("other", (0, 9));
        Send(sensor, values);
        Assert.Equal(values.Select(each => At(each.Hour, each.Value).Reading), Store.Read("a", sensor));
    }

    [Fact]
    public void The_marks_tell_a_late_reading_and_a_live_sensor()
    {
        Send("t", (100, 1));
        Send("t", (76, 1));
        Assert.Equal((0, 2), (Store.Marks("a").Late, Store.Marks("a").Of(["t"])));
        Send("t", (75, 1));
        Assert.Equal(1, Store.Marks("a").Late);

        var later = Import((101, 1)).Id!.Value;
        Assert.Empty(Store.Marks("a").LiveSensors);
        Store.TakeBack("a", later, Start);
        Assert.Equal(["t"], Store.Marks()["a"].LiveSensors);
        Assert.Equal(2, Store.Marks("a").Imports);
    }

    [Fact]
    public async Task Of_writers_who_race_with_different_values_one_wins_and_the_others_are_kept_aside()
    {
        Send("t", (0, 0));
        var deliveries = await Task.WhenAll(Enumerable.Range(1, 6).Select(value => Task.Run(() => Send("t", (1, value)))));
        Assert.Equal(deliveries.SelectMany(delivery => delivery.Readings).Single().Value, Store.Read("a", "t")[1].Value);
        Assert.Equal(5, Data.Messages.AsideGroups().Single().Messages);
    }

    private Delivery Send(string sensor, params (int Hour, double Value)[] readings)
    {
        var delivery = new Delivery(new("gw", "a", MessageKind.Readings, [], Start));
        delivery.Readings.AddRange(readings.Select(each => new Measurement(sensor, Start.AddHours(each.Hour), each.Value)));
        Data.Messages.Commit([delivery]);
        return delivery;
    }

    private static SensorReading At(int hour, double value) => new("t", new(Start.AddHours(hour), value));

    private ImportResult Import(params (int Hour, double Value)[] readings) => Store.Import("a", "f.csv", Start, readings.Select(r => At(r.Hour, r.Value)));
}
