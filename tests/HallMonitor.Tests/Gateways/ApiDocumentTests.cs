using System.Net.Http.Json;
using System.Text.Json.Nodes;
using HallMonitor.Core.Access;
using HallMonitor.Core.Assessment.Snow;
using HallMonitor.Jobs;

namespace HallMonitor.Tests.Gateways;

public class ApiDocumentTests
{
    [Fact]
    public async Task The_document_names_every_route_and_real_answers_fit_it()
    {
        await using var cloud = await new Cloud().StartAsync();
        var stop = TestContext.Current.CancellationToken;
        cloud.Command("hall", "add", Places.Example("hall.yaml")).Succeeded();
        cloud.Command("import", "--hall", "rink", Places.Example("air-logger.csv")).Succeeded();
        cloud.Data.Portfolio.Write(Person.Program, "rink", new SnowMeasured(DateTime.UtcNow, null, 300));
        await new Chores(cloud.Data, mail: null, cloud.Log.Enqueue).RunAsync(Chore.AssessChanged, stop);
        using var http = new HttpClient { BaseAddress = new(cloud.Address) };

        var document = (await http.GetFromJsonAsync<JsonNode>("/openapi/v1.json", stop))!;

        var operations = document["paths"]!.AsObject().SelectMany(path => path.Value!.AsObject(), (path, method) => (Route: $"{method.Key} {path.Key}", Body: method.Value!)).ToList();
        Assert.Equal(
            [
                "get /api/v1/halls", "get /api/v1/halls/{id}/alarms", "get /api/v1/halls/{id}/assessment", "get /api/v1/halls/{id}/sensors/{sensor}/readings", "get /healthz", "get /healthz/jobs",
                "post /api/v1/halls/{id}/lorawan/chirpstack", "post /api/v1/halls/{id}/lorawan/things-stack", "post /api/v1/halls/{id}/readings",
            ],
            operations.Select(operation => operation.Route).Order(StringComparer.Ordinal));
        Assert.All(operations, operation => Assert.Equal(!operation.Route.StartsWith("get /healthz", StringComparison.Ordinal), operation.Body["security"] is not null));
        http.DefaultRequestHeaders.Authorization = new("Bearer", cloud.Command("token", "add", "reader", "--role", "viewer", "--json").Text("token"));
        foreach (var (route, operation) in operations.Where(operation => operation.Route.StartsWith("get /api", StringComparison.Ordinal)))
        {
            var answer = await http.GetFromJsonAsync<JsonNode>(route[4..].Replace("{id}", "rink").Replace("{sensor}", "air-t"), stop);
            Assert.True(Keys(document, operation["responses"]!["200"]!["content"]!["application/json"]!["schema"]!, answer) >= 3, route);
        }
    }

    /// <summary>Counts the described keys, and fails on one that the answer lacks, or whose value is of another type or not among those listed.</summary>
    private static int Keys(JsonNode document, JsonNode schema, JsonNode? value)
    {
        if (schema["$ref"]?.ToString() is { } name)
            return Keys(document, document["components"]!["schemas"]![name.Split('/')[^1]]!, value);
        if (schema["enum"] is JsonArray listed)
            Assert.Contains(value!.ToString(), listed.Select(item => item!.ToString()));
        else
            Assert.Contains(value switch { null => "null", JsonArray => "array", JsonObject => "object", _ => TypeOf(value) }, schema["type"]!.ToJsonString().Replace("integer", "number"));
        return value switch
        {
            JsonArray items => items.Sum(item => Keys(document, schema["items"]!, item)),
            JsonObject map when schema["additionalProperties"] is { } each => map.Sum(entry => Keys(document, each, entry.Value)),
            JsonObject map => schema["properties"]!.AsObject().Sum(key => map.ContainsKey(key.Key) ? 1 + Keys(document, key.Value!, map[key.Key]) : throw new KeyNotFoundException(key.Key)),
            _ => 0,
        };
    }

    private static string TypeOf(JsonNode value) => value.GetValueKind().ToString().ToLowerInvariant() is var kind and not ("true" or "false") ? kind : "boolean";
}
