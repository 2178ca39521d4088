using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using HallMonitor.Core.Access;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticAssets;
using Microsoft.Extensions.DependencyInjection;

namespace HallMonitor.Tests.Access;

public class RouteTests
{
    private const string Rink = "rink";

    /// <summary>Every route but the static files. A key that starts with a method holds for that method alone.</summary>
    private static readonly Dictionary<string, Least?> Table = new(StringComparer.OrdinalIgnoreCase)
    {
        ["/healthz"] = null,
        ["/healthz/jobs"] = null,
        ["/language/{code}"] = null,
        ["/login"] = null,
        ["/login/code"] = null,
        ["/login/forgotten"] = null,
        ["/logout"] = null,
        ["/openapi/{documentName}.json"] = null,
        ["/problem"] = null,
        ["/welcome/{secret}"] = null,

        // The static files again, in a program that is built and not published.
        ["/{**path:file}"] = null,

        ["/"] = new(Role.Viewer, In.AnyHall),
        ["/_blazor"] = new(Role.Viewer, In.AnyHall),
        ["/_blazor/disconnect"] = new(Role.Viewer, In.AnyHall),
        ["/_blazor/initializers"] = new(Role.Viewer, In.AnyHall),
        ["/_blazor/negotiate"] = new(Role.Viewer, In.AnyHall),
        ["/_framework/opaque-redirect"] = new(Role.Viewer, In.AnyHall),
        ["/account"] = new(Role.Viewer, In.AnyHall),
        ["/account/second-factor"] = new(Role.Viewer, In.AnyHall),
        ["/calendar/{calendarKey}.ics"] = new(Role.Viewer, In.AnyHall),
        ["/gateways"] = new(Role.Engineer, In.AllHalls),
        ["/inspections"] = new(Role.Viewer, In.AnyHall),
        ["/jobs/{**page}"] = new(Role.Owner, In.AllHalls),
        ["/notifications"] = new(Role.Owner, In.AllHalls),
        ["/new-hall"] = new(Role.Engineer, In.AllHalls),
        ["/offline"] = new(Role.Inspector, In.AnyHall),
        ["/offline-worker.js"] = new(Role.Viewer, In.AnyHall),
        ["/offline/person"] = new(Role.Viewer, In.AnyHall),
        ["/people"] = new(Role.Owner, In.AnyHall),
        ["/statistics"] = new(Role.Viewer, In.AnyHall),

        ["/halls/{id}"] = new(Role.Viewer),
        ["/halls/{id}/alarms"] = new(Role.Viewer),
        ["/halls/{id}/archive.zip"] = new(Role.Engineer),
        ["/halls/{id}/assessment.pdf"] = new(Role.Viewer),
        ["/halls/{id}/book"] = new(Role.Viewer),
        ["/halls/{id}/book.pdf"] = new(Role.Viewer),
        ["/halls/{id}/charts"] = new(Role.Viewer),
        ["/halls/{id}/clearing"] = new(Role.Viewer),
        ["/halls/{id}/cracks"] = new(Role.Inspector),
        ["/halls/{id}/cracks/preview"] = new(Role.Inspector),
        ["/halls/{id}/damage"] = new(Role.Viewer),
        ["/halls/{id}/drying"] = new(Role.Viewer),
        ["/halls/{id}/damage/new"] = new(Role.Inspector),
        ["/halls/{id}/decisions"] = new(Role.Viewer),
        ["/halls/{id}/edit"] = new(Role.Engineer),
        ["/halls/{id}/files/{digest}"] = new(Role.Viewer),
        ["/halls/{id}/hall.yaml"] = new(Role.Viewer),
        ["/halls/{id}/hammer-test"] = new(Role.Viewer),
        ["/halls/{id}/hammer-test/simulated.csv"] = new(Role.Viewer),
        ["/halls/{id}/import"] = new(Role.Inspector),
        ["/halls/{id}/import/{kindName}"] = new(Role.Inspector),
        ["/halls/{id}/inspections"] = new(Role.Viewer),
        ["/halls/{id}/inspections/{number:int}"] = new(Role.Viewer),
        ["/halls/{id}/labels"] = new(Role.Viewer),
        ["/halls/{id}/member"] = new(Role.Viewer),
        ["/halls/{id}/members"] = new(Role.Viewer),
        ["/halls/{id}/readings.{extension}"] = new(Role.Viewer),
        ["/halls/{id}/reinforcement"] = new(Role.Viewer),
        ["/halls/{id}/reinforcement.{extension}"] = new(Role.Viewer),
        ["/halls/{id}/series"] = new(Role.Viewer),
        ["/halls/{id}/snow"] = new(Role.Viewer),
        ["/halls/{id}/what-if"] = new(Role.Viewer),

        ["/api/v1/halls"] = new(Role.Viewer, In.AnyHall),
        ["/api/v1/halls/{id}/alarms"] = new(Role.Viewer),
        ["/api/v1/halls/{id}/assessment"] = new(Role.Viewer),
        ["/api/v1/halls/{id}/lorawan/chirpstack"] = new(Role.Inspector),
        ["/api/v1/halls/{id}/lorawan/things-stack"] = new(Role.Inspector),
        ["/api/v1/halls/{id}/readings"] = new(Role.Inspector),
        ["/api/v1/halls/{id}/sensors/{sensor}/readings"] = new(Role.Viewer),
    };

    /// <summary>For a route's parameters. Any other is 1.</summary>
    private static readonly Dictionary<string, string> Samples = new(StringComparer.OrdinalIgnoreCase) { ["id"] = Rink, ["sensor"] = "air-t", ["extension"] = "csv", ["kindName"] = "cracks" };

    private enum In { ThisHall, AnyHall, AllHalls }

    [Fact]
    public async Task Every_route_lets_in_those_of_the_table_and_nobody_else()
    {
        await using var town = await Town.StartAsync();
        var routes = Endpoints(town).Where(route => route.Metadata.GetMetadata<StaticAssetDescriptor>() is null)
            .SelectMany(route => (route.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["GET", "POST"])
                .Select(method => (Method: method, Pattern: $"/{route.RoutePattern.RawText!.Trim('/')}")))
            .Select(route => (route.Method, route.Pattern, Key: Table.ContainsKey($"{route.Method} {route.Pattern}") ? $"{route.Method} {route.Pattern}" : route.Pattern))
            .OrderBy(route => route.Pattern == "/logout").ToList();
        AssertNone(routes.Select(route => route.Key).Except(Table.Keys, Table.Comparer).Select(key => $"{key} is not in the table."));
        AssertNone(Table.Keys.Except(routes.Select(route => route.Key), Table.Comparer).Select(key => $"{key} is no route."));

        var wrong = new List<string>();
        foreach (var caller in await Callers(town))
        {
            foreach (var (method, pattern, key) in routes)
            {
                var path = Regex.Replace(pattern, @"\{\**(\w+)[^}]*\}",
                    name => name.Groups[1].Value == "calendarKey" ? caller.CalendarKey ?? "none" : Samples.GetValueOrDefault(name.Groups[1].Value, "1"));
                var answer = await caller.Guest.Send(new(method), path, method is "GET" or "HEAD" ? null : new StringContent("[]", Encoding.UTF8, "application/json"));

                // The API takes only tokens, and a calendar only its key.
                var isKnown = pattern.StartsWith("/api/", StringComparison.Ordinal) ? caller.IsToken : !pattern.Contains("{calendarKey}") || caller.CalendarKey is not null;
                var isAllowed = Table[key] is not { } least || (isKnown && caller.Grant is { } grant && least.IsMetBy(grant));
                var isDenied = answer.Status is HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden || answer.Location?.StartsWith("/login?back=", StringComparison.Ordinal) == true;
                if (isDenied == isAllowed || answer.Status >= HttpStatusCode.InternalServerError)
                    wrong.Add($"{method} {path} answers {(int)answer.Status} to {caller.Name}, who is {(isAllowed ? "allowed" : "not allowed")}.");
            }
        }
        AssertNone(wrong);
    }

    [Fact]
    public async Task The_files_that_anyone_gets_are_styles_scripts_and_icons()
    {
        await using var town = await Town.StartAsync();

        var files = Endpoints(town).Select(route => route.Metadata.GetMetadata<StaticAssetDescriptor>()?.Route).OfType<string>().ToList();

        Assert.Contains("_content/HallMonitor.Web/site.css", files);
        Assert.All(files, file => Assert.Matches(@"(\.(css|js|svg|png|webmanifest)|LICENSE(\.\w+)?|modules(\.\w+)?\.json)(\.gz|\.br)?$", file));
    }

    [Theory]
    [InlineData("Sec-Fetch-Site", "cross-site")]
    [InlineData("Sec-Fetch-Site", "same-site")]
    [InlineData("Origin", "https://elsewhere.example")]
    [InlineData("Origin", "null")]
    public async Task Another_site_cannot_post_in_a_members_name(string header, string value)
    {
        await using var town = await Town.StartAsync();
        var owner = await town.Member("owner@example.org", Role.Owner);

        foreach (var path in new[] { "/logout", "/language/de", "/account", "/login", "/_blazor/negotiate" })
            Assert.Equal(HttpStatusCode.Forbidden, (await owner.Send(HttpMethod.Post, path, null, (header, value))).Status);
        Assert.Equal(HttpStatusCode.Forbidden, (await owner.Send(HttpMethod.Get, "/_blazor", null, (header, value), ("Upgrade", "websocket"))).Status);

        Assert.Equal(HttpStatusCode.OK, (await owner.Send(HttpMethod.Get, "/account", null, (header, value))).Status);
        Assert.Equal(Language.English, town.People.WithEmail("owner@example.org")!.Language);
    }

    [Fact]
    public async Task A_post_counts_as_our_own_from_the_address_in_the_request_and_from_the_public_one()
    {
        await using var town = await Town.StartAsync();
        town.People.Address = "https://halls.example.org";

        foreach (var origin in new[] { town.Address, "https://halls.example.org" })
            Assert.Equal("/login", (await town.Stranger().Send(HttpMethod.Post, "/language/de?back=/login", null, ("Origin", origin))).Location);
    }

    [Fact]
    public async Task The_way_back_never_leaves_the_site()
    {
        await using var town = await Town.StartAsync();
        await town.Member("viewer@example.org");
        Assert.Equal("/login?back=%2Fhalls%2Frink%3Fat%3D1", (await town.Stranger().Get("/halls/rink?at=1")).Location);

        string[] wishes = ["/halls/rink?at=1", "https://other.example", "//other.example", "/\\other.example", "/\t/other.example", "javascript:alert(1)", "/a\r\nSet-Cookie: b", ""];
        foreach (var back in wishes)
        {
            var (query, expected) = ($"?back={Uri.EscapeDataString(back)}", back.StartsWith("/halls", StringComparison.Ordinal) ? back : "/");
            Assert.Equal(expected, (await town.Stranger().LogIn("viewer@example.org", query: query)).Location);
            Assert.Equal(expected, (await town.Stranger().Send(HttpMethod.Post, $"/language/de{query}")).Location);
        }
    }

    [Fact]
    public async Task What_is_private_is_not_cached()
    {
        await using var town = await Town.StartAsync();
        var owner = await town.Member("owner@example.org", Role.Owner);

        foreach (var path in new[] { "/", "/account", "/account/second-factor", "/people", "/halls/rink", "/halls/rink/readings.csv", town.Invite("new@example.org") })
            Assert.Contains("no-store", (await owner.Get(path)).CacheControl);
    }

    [Fact]
    public async Task The_page_of_people_shows_an_owner_nothing_of_other_halls_and_a_token_nothing_at_all()
    {
        await using var town = await Town.StartAsync();
        var (owner, program) = (await town.Member("owner@example.org", Role.Owner, Rink), town.Stranger());
        program.Http.DefaultRequestHeaders.Authorization = new("Bearer", town.Cloud.Data.Keyring.AddToken("of all halls", Role.Owner, null));
        foreach (var hall in new[] { Rink, "pool" })
        {
            await town.Member($"member-of-{hall}@example.org", Role.Viewer, hall);
            town.Invite($"invited-to-{hall}@example.org", Role.Viewer, hall);
            town.Cloud.Data.Keyring.AddToken(Person.AtTerminal, $"token-of-{hall}", new(Role.Viewer, hall));
        }

        var page = (await owner.Get("/people")).Text;

        Assert.Matches("(?s)invited-to-rink.*member-of-rink.*token-of-rink", page);
        Assert.DoesNotMatch(@"[-"">]pool\b|of all halls|All halls|Remove the account", page);
        Assert.DoesNotContain("-rink", (await program.Get("/people")).Text);
    }

    private static IEnumerable<RouteEndpoint> Endpoints(Town town) => town.Services.GetRequiredService<EndpointDataSource>().Endpoints.Cast<RouteEndpoint>();

    private static void AssertNone(IEnumerable<string> faults) => Assert.True(!faults.Any(), string.Join('\n', faults));

    private static async Task<List<Caller>> Callers(Town town)
    {
        List<Caller> callers = [new("a stranger", town.Stranger(), null, false, null)];
        foreach (var grant in new[] { Rink, "pool", null }.SelectMany(hall => Enum.GetValues<Role>().Select(role => new Grant(role, hall))))
        {
            var (name, program) = ($"{grant.Role}-of-{grant.Hall ?? "all"}", town.Stranger());
            callers.Add(new($"the account {name}", await town.Member($"{name}@example.org", grant.Role, grant.Hall), grant, false, town.People.WithEmail($"{name}@example.org")!.CalendarKey));
            program.Http.DefaultRequestHeaders.Authorization = new("Bearer", town.Cloud.Data.Keyring.AddToken(Person.AtTerminal, name, grant));
            callers.Add(new($"the token {name}", program, grant, true, null));
        }

        var (former, revoked) = (await town.Member("former@example.org", Role.Owner), town.Stranger());
        var formerKey = town.People.WithEmail("former@example.org")!.CalendarKey;
        revoked.Http.DefaultRequestHeaders.Authorization = new("Bearer", town.Cloud.Data.Keyring.AddToken("revoked", Role.Owner, null));
        town.Cloud.Command("user", "remove", "former@example.org").Succeeded();
        town.Cloud.Command("token", "revoke", "revoked").Succeeded();
        return [.. callers, new("a removed account", former, null, false, formerKey), new("a revoked token", revoked, null, true, null)];
    }

    private sealed record Least(Role Role, In Where = In.ThisHall)
    {
        public bool IsMetBy(Grant grant) => grant.Role >= Role && Where switch { In.AnyHall => true, In.AllHalls => grant.Hall is null, _ => grant.Hall is null or Rink };
    }

    private sealed record Caller(string Name, Guest Guest, Grant? Grant, bool IsToken, string? CalendarKey);
}
