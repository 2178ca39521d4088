using HallMonitor.Core.Charts;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Readings;
using HallMonitor.Protocol;
using static HallMonitor.Tests.Core.Assessment.TestHall;

namespace HallMonitor.Tests.Core.Charts;

public class SensorSeriesTests
{
    private static readonly Sensor Air = new("t", SensorKind.AirTemperature);

    [Fact]
    public void Thinning_keeps_the_peaks_and_leaves_few_readings_alone()
    {
        var readings = Daily(1, 9, 2, 3, -7, 1);

        Assert.Equal([new(readings[0].Time, 1, 4, 9), new(readings[3].Time, -7, -1, 3)], Thinning.Of([readings], readings[^1].Time, 2));
        Assert.Equal(readings.Select(r => new ThinnedPoint(r.Time, r.Value, r.Value, r.Value)), Thinning.Of([readings], readings[^1].Time, 6));
        Assert.Empty(Thinning.Of([], Now, 6));
    }

    [Fact]
    public void Values_are_calibrated_and_what_screening_leaves_out_is_kept_apart()
    {
        var sensor = Air with { Calibration = [new(new(2020, 1, 1), Scale: 2, Offset: 1)] };

        var series = Series(sensor, Every(TimeSpan.FromMinutes(10), 5, 6, 30, 6, 7, 500), DateTime.MinValue, Now);

        Assert.Equal([11, 13, 13, 15], series.Line().Select(point => point!.Value.Mean));
        Assert.Equal([(61, Flag.Spike), (1001, Flag.Impossible)], series.LeftOut.Select(each => (each.Reading.Value, each.Flag)));
        Assert.Empty(series.Gaps);
    }

    [Fact]
    public void A_gap_opens_the_line_at_any_zoom_and_a_slower_logger_does_not()
    {
        int[] hours = [.. Enumerable.Range(0, 100), .. Enumerable.Range(200, 100), .. Enumerable.Range(1, 10).Select(day => 300 + 24 * day)];
        var start = Now.AddDays(-30);
        var readings = hours.Select(hour => new Reading(start.AddHours(hour), 10 + hour % 7)).ToArray();

        var series = Series(Air, readings, start, Now);

        Assert.Equal([(start.AddHours(99), start.AddHours(200))], series.Gaps);
        Assert.All([10, 1000], most => Assert.Single(Series(Air, readings, start, Now, most).Line(), point => point is null));
        Assert.Equal([start.AddHours(99), null, start.AddHours(200)], Series(Air, readings, start.AddHours(120), start.AddHours(130)).Line().Select(point => point?.Time));
    }

    [Fact]
    public void A_shorter_period_shows_each_reading_and_the_next_on_either_side()
    {
        var series = Series(Air, Hourly(400, daysAgo => daysAgo % 10), Now.AddHours(-30), Now.AddHours(-6));

        Assert.Equal(25, series.Count);
        Assert.Equal(Enumerable.Range(-31, 27).Select(hours => (DateTime?)Now.AddHours(hours)), series.Line().Select(point => point?.Time));
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 2)]
    [InlineData(3, 7)]
    [InlineData(4, 100)]
    public void Readings_that_come_in_pages_are_screened_and_drawn_as_the_whole_record_is(int seed, int pageSize)
    {
        var (random, readings) = (new Random(seed), new List<Reading> { new(Now.AddYears(-3), 10) });
        while (readings.Count < 3000)
        {
            var value = random.Next(12) switch { 0 => 50, 1 => 500, _ => 10 + random.NextDouble() };
            var (repeats, hours) = random.Next(40) == 0 ? (random.Next(10, 30), 6) : (1, random.Next(30) == 0 ? random.Next(2, 9) : 0.4 + 0.2 * random.NextDouble());
            for (var i = 0; i < repeats; i++)
                readings.Add(new(readings[^1].Time.AddHours(hours), value));
        }
        var (from, to, flags) = (readings[200].Time, readings[2800].Time, Screening.Flags(Air.Kind, [.. readings]));

        var series = new SensorSeries(Air, readings.Chunk(pageSize), from, to, 5000, 24);

        var valid = readings.Where((_, i) => flags[i] == Flag.Valid).ToList();
        var within = valid.FindAll(reading => reading.Time >= from && reading.Time <= to);
        double Hours(int i) => (valid[i].Time - valid[i - 1].Time).TotalHours;
        bool IsOverTheMedianFrom(int first, int i) => Hours(i) > 2.5 * Enumerable.Range(first, 5).Select(Hours).Order().ElementAt(2);
        var gaps = Enumerable.Range(valid.IndexOf(within[1]), within.Count - 1).Where(i => IsOverTheMedianFrom(i - 5, i) && IsOverTheMedianFrom(i + 1, i)).ToList();
        Assert.Equal((3, true), (series.LeftOut.DistinctBy(each => each.Flag).Count(), gaps.Count > 20));
        Assert.Equal(readings.Zip(flags).Take(200..2801).Where(each => each.Second != Flag.Valid), series.LeftOut);
        Assert.Equal(gaps.Select(i => (valid[i - 1].Time, valid[i].Time)), series.Gaps);
        Assert.Equal(within.Select(ThinnedPoint.Of), series.Line().OfType<ThinnedPoint>().Take(1..^1));
        Assert.Equal((within.Count, within.MinBy(r => r.Value), within.MaxBy(r => r.Value), within[^1]), (series.Count, series.Lowest, series.Highest, series.Last));
    }

    private static SensorSeries Series(Sensor sensor, Reading[] readings, DateTime from, DateTime to, int mostPoints = 1000) => new(sensor, [readings], from, to, mostPoints, 24);
}
