using HallMonitor.Core;
using HallMonitor.Core.Access;
using HallMonitor.Core.Alarms;
using HallMonitor.Core.Messages;
using HallMonitor.Core.Readings;
using HallMonitor.Core.Watching;
using HallMonitor.Ingest.LoRaWan;
using HallMonitor.Ingest.Messages;
using HallMonitor.Protocol.Input;
using HallMonitor.Protocol.Wire;
using HallMonitor.Results;
using HallMonitor.Web.Access;
using static HallMonitor.Server.ApiDocument;

namespace HallMonitor.Server;

/// <summary>The routes under /api/v1, which docs/api.md describes.</summary>
internal static class Api
{
    public static void MapApi(this WebApplication app)
    {
        app.MapOpenApi().AllowAnonymous();
        var halls = app.MapGroup("/api/v1/halls").AddEndpointFilter(ExplainErrorsAsync).Needs(Role.Viewer).WithTags("halls")
            .ProducesProblem(StatusCodes.Status400BadRequest).ProducesProblem(StatusCodes.Status401Unauthorized)
            .ProducesProblem(StatusCodes.Status403Forbidden).ProducesProblem(StatusCodes.Status404NotFound);
        halls.MapGet("", GetHalls).Produces<HallAnswer[]>().WithSummary("The token's halls");
        halls.MapGet("{id}/assessment", GetAssessment).Produces<AssessmentAnswer>().WithSummary("The verdict, as of a time or now");
        halls.MapGet("{id}/alarms", GetAlarms).Produces<AlarmAnswer[]>().WithSummary("Open and ended alarms, the newest first");
        halls.MapGet("{id}/sensors/{sensor}/readings", GetReadings).Produces<ThinnedPoint[]>().WithSummary("Calibrated readings as at most so many points, with their peaks kept");

        var sending = halls.MapGroup("").Needs(Role.Inspector).ProducesProblem(StatusCodes.Status503ServiceUnavailable);
        void MapSending(string route, Delegate handler, Type body, string summary) => sending.MapPost(route, handler).WithMetadata(new Body(body))
            .Produces(StatusCodes.Status204NoContent).Produces(StatusCodes.Status202Accepted).WithSummary($"{summary}: 204 once stored, 202 if a part is kept aside");
        MapSending("{id}/readings", PostReadingsAsync, typeof(SenmlRecord[]), "Readings as SenML");
        MapSending("{id}/lorawan/things-stack", (HttpContext http, string id, Inbox inbox) => PostUplinkAsync(http, id, MessageKind.ThingsStack, inbox), typeof(object), "An uplink of The Things Stack");
        MapSending("{id}/lorawan/chirpstack", (HttpContext http, string id, Inbox inbox) => PostUplinkAsync(http, id, MessageKind.Chirpstack, inbox), typeof(object), "An uplink of ChirpStack");
    }

    private static async ValueTask<object?> ExplainErrorsAsync(EndpointFilterInvocationContext call, EndpointFilterDelegate next)
    {
        try
        {
            return await next(call);
        }
        catch (InputException e)
        {
            return Problem(StatusCodes.Status400BadRequest, e.Message);
        }
        catch (BadHttpRequestException e)
        {
            return Problem(e.StatusCode, e.Message);
        }
        catch (IOException e) when (HttpMethods.IsPost(call.HttpContext.Request.Method))
        {
            return Problem(StatusCodes.Status503ServiceUnavailable, $"The readings were not stored. Send them again later.{(Failures.IsFullDisk(e) ? " The server's disk is full." : "")}");
        }
    }

    private static IResult GetHalls(HttpContext http, Portfolio portfolio) =>
        Answer(portfolio.Books.Halls().Where(id => http.Person().May(Role.Viewer, id))
            .Select(id => Overview.NoSummary(portfolio, id)).Select(hall => new HallAnswer(hall.Hall, hall.Name, hall.Simulated)));

    private static IResult GetAssessment(string id, string? at, Portfolio portfolio) => Answer(AssessmentJson.Of(portfolio.Assess(portfolio.Get(id), Time("at", at))));

    private static IResult GetAlarms(string id, Portfolio portfolio)
    {
        var book = portfolio.Book(id);
        return Answer(Alarm.AllIn(book).OrderByDescending(alarm => alarm.Raised.Number).Select(alarm => alarm.ForScripts(book.Hall)));
    }

    private static IResult GetReadings(string id, string sensor, string? from, string? to, string? points, Portfolio portfolio)
    {
        if (portfolio.Get(id).Sensors.FirstOrDefault(s => s.Id == sensor) is not { } found)
            return Problem(StatusCodes.Status404NotFound, $"The hall has no sensor {InputException.Quote(sensor)}.");

        var most = string.IsNullOrEmpty(points) ? 1000 : int.TryParse(points, out var given) && given > 0 ? given : throw new InputException("points must be a whole number from 1 up.");
        var (first, last) = (Time("from", from) ?? DateTime.MinValue, new[] { Time("to", to), portfolio.Readings.Marks(id).Sensors.GetValueOrDefault(sensor).Newest ?? DateTime.MinValue }.Min()!.Value);
        return TypedResults.Json(Thinning.Of(portfolio.Readings.Pages(id, sensor, first, last).Select(found.Calibrated), last, most), Json.Exact);
    }

    private static async Task<IResult> PostReadingsAsync(HttpContext http, string id, Inbox inbox)
    {
        var delivery = await inbox.AcceptAsync(await MessageAsync(http, id, MessageKind.Readings, inbox));
        return delivery is { Readings: [], Asides: [{ Cause: AsideCause.Broken } broken] } ? Problem(StatusCodes.Status400BadRequest, broken.Reason) : Answer(delivery);
    }

    /// <summary>Never an error for what is kept aside, since a network server switches off a webhook that fails.</summary>
    private static async Task<IResult> PostUplinkAsync(HttpContext http, string id, MessageKind network, Inbox inbox)
    {
        var message = await MessageAsync(http, id, network, inbox);
        return http.Request.Query["event"] is [not "up"] || Uplink.IsOtherEvent(network, message.Payload) ? TypedResults.NoContent() : Answer(await inbox.AcceptAsync(message));
    }

    private static async Task<Message> MessageAsync(HttpContext http, string hall, MessageKind kind, Inbox inbox)
    {
        using var body = new MemoryStream();
        await http.Request.Body.CopyToAsync(body);
        return new(http.Person().Name, hall, kind, body.ToArray(), inbox.Now);
    }

    /// <summary>The plus of an offset arrives as a space unless it was escaped.</summary>
    private static DateTime? Time(string name, string? text) => string.IsNullOrEmpty(text) ? null
        : TimeZones.ParseInstant(text.Contains('T') ? text.Replace(' ', '+') : text, zone: null) ?? throw new InputException($"{name} is no time. Write it like 2026-01-20T18:00:00Z.");

    private static IResult Answer(Delivery delivery) => delivery.Asides.Count == 0 ? TypedResults.NoContent() : TypedResults.Json(
        new { stored = delivery.Readings.Count, kept_aside = delivery.Asides.Select(aside => new { cause = aside.Cause, reason = aside.Reason }) }, Json.Exact, statusCode: StatusCodes.Status202Accepted);

    private static IResult Answer(object result) => Microsoft.AspNetCore.Http.Results.Json(result, Json.Rounded);

    private static IResult Problem(int status, string detail) => Microsoft.AspNetCore.Http.Results.Problem(detail, statusCode: status);
}
