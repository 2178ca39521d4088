using HallMonitor.Core.Readings;
using HallMonitor.Storage.Readings;
using Microsoft.Data.Sqlite;

namespace HallMonitor.Storage.Sqlite;

/// <summary>The versions of readings.db.</summary>
internal static class ReadingsSchema
{
    // A reading belongs to the import that brought it, or to none if it came by message. Later imports that held the same value are its overlaps.
    private const string First = """
        create table series (id integer primary key, hall text not null, sensor text not null, unique (hall, sensor)) strict;
        create table readings (
            series integer not null, time integer not null, value real not null, import integer,
            primary key (series, time)) strict, without rowid;
        create table imports (
            id integer primary key autoincrement, hall text not null, time integer not null, files text not null, digest blob,
            new integer not null default 0, already_there integer not null default 0, different integer not null default 0, taken_back integer) strict;
        create table overlaps (
            series integer not null, time integer not null, import integer not null,
            primary key (series, time, import)) strict, without rowid;
        create table bursts (series integer not null, time integer not null, burst blob not null, primary key (series, time)) strict;
        create table contacts (sender text primary key, last_message integer not null, health_received integer, health blob) strict;
        create table asides (
            id integer primary key autoincrement, sender text not null, hall text, cause text not null, received integer not null, digest text not null,
            kind text not null, reason text not null, payload blob not null, unique (sender, digest)) strict;
        create index asides_by_group on asides (sender, hall, cause, received);
        create table positions (stream text primary key, position integer not null) strict;
        """;

    private const string MessageCounts = "alter table series add column messages integer not null default 0";

    // Bursts from before there was a retention have no time of arrival, and so never expire.
    private const string Blocks = """
        create table blocks (id integer primary key, hall text not null, sensor text not null, source integer not null, first integer not null, last integer not null, readings blob not null) strict;
        create index blocks_by_time on blocks (hall, sensor, first, last, source);
        create table arrivals (id integer primary key, hall text not null, count integer not null, readings blob not null) strict;
        create index arrivals_by_hall on arrivals (hall, id, count);
        create table marks (hall text primary key, imports integer not null, late integer not null, sensors text not null) strict;
        create index imports_by_hall on imports (hall);
        alter table imports drop column digest;
        alter table bursts rename to old_bursts;
        create table bursts (hall text not null, sensor text not null, time integer not null, received integer, burst blob, primary key (hall, sensor, time)) strict;
        create index bursts_by_age on bursts (hall, received) where burst is not null;
        insert into bursts select hall, sensor, time, null, burst from old_bursts join series on series.id = old_bursts.series;
        drop table old_bursts;
        """;

    private const string Marks = """
        insert into marks
        select halls.hall, (select count(*) + count(taken_back) from imports where imports.hall = halls.hall), 0, (
            select json_group_object(sensor, json_array(messages,
                (select max(last) from blocks where (blocks.hall, blocks.sensor) = (series.hall, series.sensor) and source = 0),
                (select max(last) from blocks where (blocks.hall, blocks.sensor) = (series.hall, series.sensor) and source <> 0)))
            from series where series.hall = halls.hall)
        from (select hall from series union select hall from imports) halls;
        drop table readings;
        drop table overlaps;
        drop table series;
        """;

    public static IReadOnlyList<Upgrade> Upgrades { get; } = [connection => connection.Execute(First), connection => connection.Execute(MessageCounts), MoveRowsIntoBlocks];

    private static void MoveRowsIntoBlocks(SqliteConnection connection)
    {
        connection.Execute(Blocks);
        foreach (var (id, hall, sensor) in connection.Query(row => (row.GetInt64(0), row.GetString(1), row.GetString(2)), "select id, hall, sensor from series").ToList())
        {
            var rows = connection.Query(row => (Source: row.GetInt64(0), Reading: new Reading(row.GetUtc(1), row.GetDouble(2))), """
                select coalesce(import, 0), time, value from readings where series = $1
                union all select overlaps.import, time, value from overlaps join readings using (series, time) where series = $1 and overlaps.import is not readings.import
                """, id);
            foreach (var source in rows.Chunk(100 * SqliteValues.BlockReadings).SelectMany(some => some.GroupBy(row => row.Source, row => row.Reading)))
                SqliteValues.AddBlocks(connection, new Run(hall, sensor, source.Key, Series.InOrder([.. source])));
        }

        connection.Execute(Marks);
    }
}
