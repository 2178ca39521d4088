using System.Diagnostics.Metrics;

namespace HallMonitor.Core;

/// <summary>What the server counts. docs/operation.md lists the names, which stay from release to release.</summary>
internal static class Metrics
{
    public const string Name = "HallMonitor";

    private static readonly Meter Meter = new(Name);
    private static readonly InstrumentAdvice<double> Seconds = new() { HistogramBucketBoundaries = [0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000] };
    private static readonly Counter<long> Readings = Meter.CreateCounter<long>("hallmonitor.readings", "{reading}"), Asides = Meter.CreateCounter<long>("hallmonitor.asides", "{message}");
    private static readonly Histogram<double> Commits = Timer("hallmonitor.commit.duration"), Assessments = Timer("hallmonitor.assessment.duration"), Jobs = Timer("hallmonitor.job.duration");

    public static void Committed(TimeSpan taken, long readings, long asides)
    {
        Commits.Record(taken.TotalSeconds, Failed(false));
        Readings.Add(readings);
        Asides.Add(asides);
    }

    public static void Refused(TimeSpan taken) => Commits.Record(taken.TotalSeconds, Failed(true));

    public static void Assessed(TimeSpan taken, bool fromTheStart) => Assessments.Record(taken.TotalSeconds, KeyValuePair.Create("from_the_start", (object?)fromTheStart));

    public static void Ran(string job, TimeSpan taken, bool hasFailed) => Jobs.Record(taken.TotalSeconds, new("job", job), Failed(hasFailed));

    private static KeyValuePair<string, object?> Failed(bool hasFailed) => new("failed", hasFailed);

    private static Histogram<double> Timer(string name) => Meter.CreateHistogram(name, "s", advice: Seconds);
}
