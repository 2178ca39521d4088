using HallMonitor.Core.Watching;

namespace HallMonitor.Jobs;

internal enum Chore { WatchSnow, AssessChanged, AssessHourly, FetchWeather, IdentifyModes, Escalate, Deliver, Remind, Report, ExpireBursts }

internal static class ChoreTraits
{
    /// <summary>Plain intervals, which no change of the clocks touches. What is due by a hall's own clock, each chore works out.</summary>
    public static TimeSpan Interval(this Chore chore) => TimeSpan.FromSeconds(chore switch
    {
        Chore.WatchSnow or Chore.AssessChanged or Chore.Deliver => 3,
        Chore.AssessHourly or Chore.IdentifyModes => 10,
        Chore.FetchWeather or Chore.Escalate => 60,
        _ => 600,
    });

    /// <summary>After this without a sign of life, it counts as dead.</summary>
    public static TimeSpan LongestSilence(this Chore chore) => Overview.LongestSilence + 2 * chore.Interval();

    /// <summary>In one process. A second delivery may pass one that is waiting for a recipient who hangs.</summary>
    public static int MostAtOnce(this Chore chore) => chore == Chore.Deliver ? 3 : 1;

    /// <summary>Of all processes, one runs it at a time. The others share out their halls or letters.</summary>
    public static bool RunsAlone(this Chore chore) => chore is Chore.FetchWeather or Chore.Remind or Chore.Report;
}
