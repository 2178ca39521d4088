using System.Net.Http.Headers;
using System.Security.Claims;
using HallMonitor.Core;
using HallMonitor.Core.Access;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace HallMonitor.Web.Access;

/// <summary>The least role for a route: in the hall that the route's <c>id</c> names, or else in any hall.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class NeedsAttribute(Role role) : Attribute
{
    public Role Role => role;

    /// <summary>For what concerns the whole installation.</summary>
    public bool InAllHalls { get; set; }

    public bool IsMetBy(Person person, string? hall) => InAllHalls ? person.May(role, null) : hall is null ? person.MayAnywhere(role) : person.May(role, hall);
}

/// <summary>The one gate before pages, API, files, feeds and the jobs' dashboard. A route that neither names a role nor is marked as open is shut.</summary>
internal static class Guard
{
    public static TBuilder Needs<TBuilder>(this TBuilder route, Role role, bool inAllHalls = false)
        where TBuilder : IEndpointConventionBuilder => route.WithMetadata(new NeedsAttribute(role) { InAllHalls = inAllHalls });

    /// <summary>Behind the guard, on a route that needs a role.</summary>
    public static Person Person(this HttpContext http) => (Person)http.Items[typeof(Person)]!;

    /// <summary>It answers in JSON and in English, and takes tokens only.</summary>
    public static bool IsApi(this HttpContext http) => http.Request.Path.StartsWithSegments("/api") || http.Request.Path.StartsWithSegments("/healthz");

    public static Task CheckAsync(HttpContext http, RequestDelegate next)
    {
        // What is no route gets its 404 or 405.
        if (http.GetEndpoint() is not RouteEndpoint route)
            return next(http);

        // The problem page would take a refused post for one to itself, and answer 400 in place of the refusal.
        if (HttpMethods.IsPost(http.Request.Method) && http.Features.Get<IStatusCodeReExecuteFeature>() is not null)
            http.Request.Method = HttpMethods.Get;
        var person = Identify(http);
        http.Items[typeof(Person)] = person;
        var (needs, hall) = (route.Metadata.GetMetadata<NeedsAttribute>(), http.Request.RouteValues["id"] as string);

        // Neither a proxy nor the next user of the browser may find it. A route that knows better sets its own.
        if (needs is not null || route.Metadata.GetMetadata<ComponentTypeMetadata>() is not null)
            http.Response.Headers.CacheControl = "no-cache, no-store";
        if (!http.IsApi() && IsFromAnotherSite(http.Request))
            return Refuse(http, StatusCodes.Status403Forbidden, "");
        if (needs is null)
            return route.Metadata.GetMetadata<IAllowAnonymous>() is null ? Refuse(http, StatusCodes.Status403Forbidden, "This route is shut.") : next(http);
        return person is null ? AskToLogIn(http)
            : !needs.IsMetBy(person, hall) ? Refuse(http, StatusCodes.Status403Forbidden, $"This needs a token for this hall, with the role {needs.Role.Words()} or above.")
            : hall is not null && http.RequestServices.GetRequiredService<Portfolio>().Find(hall) is null
                ? Refuse(http, StatusCodes.Status404NotFound, "There is no such hall. GET /api/v1/halls lists them.")
            : next(http);
    }

    private static Person? Identify(HttpContext http)
    {
        var identities = http.RequestServices.GetRequiredService<Identities>();
        if (http.Request.RouteValues["calendarKey"] is string key)
            return identities.WithCalendar(key);
        if (AuthenticationHeaderValue.TryParse(http.Request.Headers.Authorization, out var header) && header.Scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase))
            http.User = Identities.OfToken(header.Parameter ?? "");
        else if (http.IsApi())
            http.User = new ClaimsPrincipal();
        return identities.Of(http.User);
    }

    /// <summary>A browser sends its cookie also where another site has it post a form or open a socket.</summary>
    private static bool IsFromAnotherSite(HttpRequest request) =>
        (!(HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method)) || request.Headers.Upgrade.Count > 0) && (request.Headers["Sec-Fetch-Site"] is [{ } site]
            ? site != "same-origin"
            : request.Headers.Origin is [{ } origin] && !IsOurs(origin, request));

    /// <summary>A proxy may have put its own host into the request.</summary>
    private static bool IsOurs(string origin, HttpRequest request) =>
        (Uri.TryCreate(origin, UriKind.Absolute, out var from) && from.Authority == request.Host.Value) || origin == request.HttpContext.RequestServices.GetRequiredService<People>().Address;

    private static Task AskToLogIn(HttpContext http)
    {
        if (!http.IsApi() && HttpMethods.IsGet(http.Request.Method) && http.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal))
            return Results.Redirect($"/login{QueryString.Create("back", http.Request.Path + http.Request.QueryString)}").ExecuteAsync(http);
        http.Response.Headers.WWWAuthenticate = "Bearer";
        return Refuse(http, StatusCodes.Status401Unauthorized, "Send 'Authorization: Bearer TOKEN', with a token from 'hallmonitor token add' that is not revoked.");
    }

    /// <summary>Outside the API the answer stays empty, and the problem page fills it.</summary>
    private static Task Refuse(HttpContext http, int status, string detail) => (http.IsApi() ? Results.Problem(detail, statusCode: status) : Results.StatusCode(status)).ExecuteAsync(http);
}
