using HallMonitor.Core.Assessment.Gauges;
using HallMonitor.Core.Assessment.Moisture;
using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Core.Assessment.Structure;
using HallMonitor.Core.Assessment.Vibration;
using HallMonitor.Core.Book;
using HallMonitor.Core.Halls;
using HallMonitor.Core.Inspections;
using HallMonitor.Core.Observed;
using HallMonitor.Core.Readings;
using HallMonitor.Engineering.Loads;

namespace HallMonitor.Core.Assessment;

/// <summary>From a hall and its readings to the verdict. The command line and the pages both come here.</summary>
internal static class Assessor
{
    /// <param name="rawReadings">A sensor's readings, sorted by time. Those after <paramref name="at"/> are not used.</param>
    /// <param name="book">Of a stored hall: it knows of inspections, and of snow measured by hand.</param>
    public static HallAssessment Assess(
        Hall hall, Func<Sensor, Reading[]> rawReadings, DateTime at, Action<string>? progress = null, IReadOnlySet<string>? liveSensors = null, HallBook? book = null,
        Observations? observed = null) =>
        Assess(hall, new HallReadings(hall, rawReadings, at, liveSensors, [.. book?.All<SnowRecord>().Select(entry => entry.Record) ?? []]) { Observed = observed ?? Observations.None }, book, progress);

    public static HallAssessment Assess(Hall hall, HallReadings readings, HallBook? book, Action<string>? progress = null)
    {
        var at = readings.At;
        var today = hall.DayOf(at);
        var inspections = new InspectionPlan(hall, book, today);
        hall = hall with { LastInspection = inspections.LastLookedAt };
        var codeSnow = CodeSnow.At(hall.Site);
        var moisture = new HallMoisture(hall, readings);
        var (members, ofCapacity) = (new List<MemberAssessment>(), new List<Finding>());
        foreach (var member in hall.Members)
        {
            progress?.Invoke($"Checking member {members.Count + 1} of {hall.Members.Count}");
            var memberMoisture = moisture.Of(member);
            var (capacity, itsFindings) = readings.Past.Remembered($"capacity {member.Id} {MemberCapacity.Circumstances(member, today, memberMoisture.WetForASeason)}", () =>
            {
                var assessed = new MemberAssessment(member, MemberCapacity.Of(hall, member, today, codeSnow.RoofKnM2, memberMoisture.WetForASeason), memberMoisture);
                return KeyValuePair.Create(assessed.Capacity, CapacityFindings.Of(hall, assessed, codeSnow.RoofKnM2).ToList());
            });
            members.Add(new(member, capacity, memberMoisture));
            ofCapacity.AddRange(itsFindings);
        }
        var snow = SnowAssessment.Of(hall, readings, SnowLimit.Of(members));
        var vibration = MemberVibration.Of(readings, members, snow, inspections);

        IEnumerable<Finding> findings =
        [
            snow.Finding,
            .. new[] { snow.Forecast?.Finding }.OfType<Finding>(),
            .. SensorFindings.Of(hall, readings, snow),
            .. ofCapacity,
            .. members.SelectMany(m => ConditionFindings.Of(hall, m, today)),
            .. members.SelectMany(m => MoistureFindings.Of(hall, m, today)),
            .. MoistureFindings.OfElectrodes(hall, null, moisture.UnplacedElectrodes),
            .. vibration.Select(member => member.Finding),
            .. GaugeFindings.Of(hall, snow.Gauges),
            .. InspectionFindings.Of(inspections),
        ];
        return new(hall, at, codeSnow, snow, members, readings.All, inspections,
            [.. findings.Select(f => WithAcceptance(hall, f, today)).OrderByDescending(f => f.Counts).ThenByDescending(f => f.Status).ThenByDescending(f => f.NamesTheDay).ThenBy(f => f.Kind)])
        { Vibration = vibration };
    }

    private static Finding WithAcceptance(Hall hall, Finding finding, DateOnly today) => finding.Status == Status.Ok || !finding.CanBeAccepted ? finding : finding with
    {
        Accepted = hall.Accepted.FirstOrDefault(a =>
            a.Kind == finding.Kind && (a.Member is null || a.Member == finding.Member) && finding.Status <= a.Status && today <= a.Until),
    };
}
