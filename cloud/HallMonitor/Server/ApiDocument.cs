using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using HallMonitor.Core.Assessment;
using HallMonitor.Protocol.Input;
using HallMonitor.Web.Access;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace HallMonitor.Server;

/// <summary>The OpenAPI document. Its schemas hold the main keys of each answer, and a test holds them against real answers.</summary>
internal static class ApiDocument
{
    private const string Scheme = "token";

    public static IServiceCollection AddApiDocument(this IServiceCollection services) => services.AddOpenApi(options =>
    {
        options.ShouldInclude = route => route.RelativePath is "healthz" or "healthz/jobs" || route.RelativePath!.StartsWith("api/", StringComparison.Ordinal);
        options.AddSchemaTransformer(SpellAsync);
        options.AddDocumentTransformer((document, _, _) =>
        {
            document.Info = new() { Title = "HallMonitor", Version = "1", Description = "Times are ISO 8601 in UTC. What is not known is null, never 0. Answers may hold further keys." };
            (document.Components ??= new()).SecuritySchemes = new Dictionary<string, IOpenApiSecurityScheme>
            {
                [Scheme] = new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer", Description = "From 'hallmonitor token add'." },
            };
            foreach (var schema in document.Components.Schemas!.Values.OfType<OpenApiSchema>())
                SpellKeys(schema);
            return Task.CompletedTask;
        });
        options.AddOperationTransformer((operation, context, _) =>
        {
            if (context.Description.ActionDescriptor.EndpointMetadata.OfType<NeedsAttribute>().LastOrDefault() is { } needs)
                (operation.Security, operation.Description) = ([new() { [new(Scheme, context.Document)] = [] }], $"Needs the role {needs.Role.Kebab()} or above.");
            return Task.CompletedTask;
        });
        options.AddOperationTransformer(async (operation, context, cancellation) =>
        {
            // Not by Accepts, which would turn away a sender that names another content type.
            if (context.Description.ActionDescriptor.EndpointMetadata.OfType<Body>().SingleOrDefault() is { } body)
            {
                var content = new OpenApiMediaType { Schema = await context.GetOrCreateSchemaAsync(body.Type, cancellationToken: cancellation) };
                operation.RequestBody = new OpenApiRequestBody { Required = true, Content = new Dictionary<string, OpenApiMediaType> { ["application/json"] = content } };
            }
        });
    });

    internal sealed record Body(Type Type);

    internal sealed record HallAnswer(string Id, string Name, bool Simulated);

    internal sealed record AssessmentAnswer(
        string Hall, DateTime At, Status Status, [property: Description("Snow and sensors.")] Status Now, Status Structure, FindingAnswer[] Findings, SnowAnswer Snow, MemberAnswer[] Members);

    internal sealed record FindingAnswer(FindingKind Kind, string? Member, string? Sensor, Status Status, string Message, string Action);

    internal sealed record SnowAnswer(
        double? LoadKnM2, double? UpperKnM2, double? AdmissibleKnM2, [property: Description("The upper end over the admissible load.")] double? Utilisation, Status Status, string? GoverningMember, string? Source);

    internal sealed record MemberAnswer(
        string Id, Status Status, [property: JsonPropertyName("k_cr")] double KCr, double? AdmissibleSnowKnM2, bool AdmissibleIsUpperLimit, string[] NotChecked, Dictionary<string, CheckAnswer>? Checks);

    internal sealed record CheckAnswer(double Utilisation, double AtM, string Source);

    internal sealed record AlarmAnswer(int Id, FindingKind Kind, Status Status, DateTime Raised, DateTime? Acknowledged, DateTime? Escalated, DateTime? Ended, string Message, string Action);

    /// <summary>RFC 8428.</summary>
    internal sealed record SenmlRecord(string? Bn = null, double? Bt = null, string? N = null, double? T = null, double? V = null, string? U = null);

    /// <summary>Schemas come in the host's own spelling, which the pages' scripts rely on. The API spells as <see cref="Results.Json"/> does.</summary>
    private static Task SpellAsync(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancellation)
    {
        var type = context.JsonTypeInfo.Type;
        if (type.IsEnum)
            (schema.Type, schema.Enum) = (JsonSchemaType.String, [.. Enum.GetValues(type).Cast<Enum>().Select(value => JsonValue.Create(value.Kebab()))]);
        else if (schema.Pattern is not null)
            (schema.Type, schema.Pattern) = (schema.Type & ~JsonSchemaType.String, null);
        return Task.CompletedTask;
    }

    private static void SpellKeys(OpenApiSchema schema) => (schema.Properties, schema.Required) = (
        schema.Properties?.ToDictionary(key => JsonNamingPolicy.SnakeCaseLower.ConvertName(key.Key), key => key.Value), schema.Required?.Select(JsonNamingPolicy.SnakeCaseLower.ConvertName).ToHashSet());
}
