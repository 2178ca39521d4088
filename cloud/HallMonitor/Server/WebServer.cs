using System.Diagnostics.Metrics;
using System.Net;
using HallMonitor.Core;
using HallMonitor.Ingest.Messages;
using HallMonitor.Jobs;
using HallMonitor.Storage;
using HallMonitor.Web;
using HallMonitor.Web.Access;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace HallMonitor.Server;

internal static class WebServer
{
    private const string ContentPolicy = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; frame-ancestors 'none'; form-action 'self'; base-uri 'self'";

    public static WebApplication Build(DataFolder data, Inbox inbox, ServerSettings settings, HealthChecks health, ServerLog log)
    {
        // The content root and the name are fixed, so that the pages' files are found from any working directory.
        // The usual builder would load IIS and QUIC, and watch the program's folder for settings.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory, ApplicationName = "hallmonitor" });
        builder.Configuration.AddEnvironmentVariables();
        builder.WebHost.UseKestrelCore().UseStaticWebAssets().ConfigureKestrel(kestrel => Listen(kestrel, settings));
        builder.Logging.AddProvider(log).SetMinimumLevel(LogLevel.Warning)
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error).AddFilter("Microsoft.Extensions.Hosting", LogLevel.None);
        var chores = new Chores(data, settings.Mail, log.Write, settings.Weather) { KeepsBurstsDays = settings.KeepsBurstsDays };
        builder.Services.AddRouting().AddSingleton(log).AddSingleton(_ => new JobServer(chores, JobStorages.For(data)));
        if (Telemetry.IsWanted(builder.Configuration))
            builder.Services.AddTelemetry();
        if (settings.Roles.HasFlag(ServerRoles.Web))
        {
            builder.Services.AddSingleton(data.Portfolio).AddSingleton(data.Keyring).AddSingleton(data.People).AddSingleton(data.Messages).AddSingleton(inbox);
            builder.Services.AddSingleton(data.PostOffice).AddSingleton(chores).AddSingleton(chores.Desk).AddSingleton(chores.Overview);
            builder.Services.AddLogin(data);
            builder.Services.AddApiDocument().AddProblemDetails().AddHallPages();
        }

        var app = builder.Build();
        if (settings.Roles.HasFlag(ServerRoles.Web))
            MapSite(app, data, settings);
        if (settings.Roles.HasFlag(ServerRoles.Worker))
            Telemetry.Observe(app.Services.GetRequiredService<IMeterFactory>(), data, chores.Overview);
        health.Map(app);
        return app;
    }

    private static void MapSite(WebApplication app, DataFolder data, ServerSettings settings)
    {
        // One on loopback is believed without being named.
        var proxies = new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto | ForwardedHeaders.XForwardedHost };
        foreach (var network in settings.Proxies)
            proxies.KnownIPNetworks.Add(network);
        app.UseForwardedHeaders(proxies);
        app.Use((context, next) =>
        {
            context.Response.Headers.ContentSecurityPolicy = ContentPolicy;
            context.Response.Headers.XContentTypeOptions = "nosniff";
            context.Response.Headers["Referrer-Policy"] = "same-origin";
            return next(context);
        });
        app.UseStatusCodePagesWithReExecute("/problem", createScopeForStatusCodePages: true);

        // After the pages' own, so that the API's errors have a body before that would put a page in.
        app.UseWhen(Guard.IsApi, api => api.UseExceptionHandler().UseStatusCodePages());
        app.Use(ExplainOutageAsync);
        app.UseGuard();
        app.MapHallPages();
        app.MapApi();
        app.Services.GetRequiredService<JobServer>().MapDashboard(app);
        app.MapDownloads(data);
    }

    /// <summary>In plain text, since every page needs the book. It must not be taken for "nothing to report".</summary>
    private static async Task ExplainOutageAsync(HttpContext http, RequestDelegate next)
    {
        try
        {
            await next(http);
        }
        catch (Exception e) when (Failures.IsOfStore(e) && e is not Microsoft.AspNetCore.Http.BadHttpRequestException && !http.Response.HasStarted && !http.RequestAborted.IsCancellationRequested)
        {
            http.RequestServices.GetRequiredService<ServerLog>().Write($"error: A request has failed: {Failures.Explain(e).En}");
            var why = Failures.IsFullDisk(e) ? Failures.Explain(e) : T("A database does not answer. Try again in a minute.", "Eine Datenbank antwortet nicht. Versuchen Sie es in einer Minute erneut.");
            var advice = why + T(" If snow lies on your roof, look after it yourself meanwhile.", " Liegt Schnee auf Ihrem Dach, achten Sie so lange selbst darauf.");
            http.Features.Get<IStatusCodePagesFeature>()?.Enabled = false;
            await (http.IsApi() ? (IResult)TypedResults.Problem(why.En, statusCode: StatusCodes.Status503ServiceUnavailable)
                : TypedResults.Text($"{advice.En}\n\n{advice.De}\n", "text/plain; charset=utf-8", statusCode: StatusCodes.Status503ServiceUnavailable)).ExecuteAsync(http);
        }
    }

    private static void Listen(KestrelServerOptions kestrel, ServerSettings settings)
    {
        kestrel.Limits.MaxRequestBodySize = Inbox.LargestKeptBytes;
        foreach (var url in settings.Urls)
        {
            void Secure(ListenOptions listener)
            {
                if (url.Scheme == "https")
                    listener.UseHttps(settings.Certificate!.TargetCertificate, https => https.ServerCertificateChain = [.. settings.Certificate.IntermediateCertificates]);
            }

            if (url.Host == "localhost")
                kestrel.ListenLocalhost(url.Port, Secure);
            else
                kestrel.Listen(IPAddress.Parse(url.IdnHost), url.Port, Secure);
        }
    }
}
