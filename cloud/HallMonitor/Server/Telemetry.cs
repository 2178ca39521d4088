using System.Diagnostics.Metrics;
using HallMonitor.Core;
using HallMonitor.Core.Access;
using HallMonitor.Core.Assessment;
using HallMonitor.Core.Watching;
using HallMonitor.Protocol.Input;
using HallMonitor.Storage;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace HallMonitor.Server;

/// <summary>Metrics go out by OTLP, and only where OpenTelemetry's usual settings name a collector.</summary>
internal static class Telemetry
{
    public static bool IsWanted(IConfiguration settings) => !string.IsNullOrEmpty(settings["OTEL_EXPORTER_OTLP_ENDPOINT"] ?? settings["OTEL_EXPORTER_OTLP_METRICS_ENDPOINT"]);

    public static void AddTelemetry(this IServiceCollection services) => services.AddOpenTelemetry()
        .ConfigureResource(resource => resource.AddService("hallmonitor").AddEnvironmentVariableDetector())
        .WithMetrics(metrics => metrics.AddMeter(Metrics.Name, "Microsoft.AspNetCore.Hosting", "System.Runtime").AddOtlpExporter());

    /// <summary>These are of the whole installation, so each worker reports the same.</summary>
    public static void Observe(IMeterFactory meters, DataFolder data, Overview overview)
    {
        var meter = meters.Create(Metrics.Name);
        meter.CreateObservableGauge("hallmonitor.halls", () =>
        {
            var rows = overview.For(Person.Program);
            return Enum.GetValues<Status>().Select(status => new Measurement<int>(rows.Count(row => row.Status == status), KeyValuePair.Create("status", (object?)status.Kebab())));
        }, "{hall}");
        meter.CreateObservableGauge("hallmonitor.assessment.age", () => data.Summaries.All().Values.Select(summary => (data.Portfolio.Now - summary.At).TotalSeconds).DefaultIfEmpty().Max(), "s");
        meter.CreateObservableGauge("hallmonitor.letters.stuck", data.PostOffice.Store.CountStuck, "{letter}");
    }
}
