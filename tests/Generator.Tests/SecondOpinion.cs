using System.Text.RegularExpressions;
using Microsoft.OpenApi.Models;
using Microsoft.OpenApi.Readers;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;

namespace MultipartGen.Generator.Tests;

/// <summary>Compares operations, parameters, media types and required members with Microsoft.OpenApi.Readers' reading.</summary>
sealed class SecondOpinion
{
    readonly Shapes shapes = new();
    readonly Api api;
    readonly bool isSwagger;

    // Where a path and its parameters disagree we mend them, and say so. Such a spec is compared without its path parameters.
    readonly bool mendsPaths;

    SecondOpinion(string text)
    {
        var document = new Document(Path.GetFullPath("/spec"), _ => text);
        var problems = new ProblemList();
        api = ApiReader.Read(DocumentSet.Load(document, new([document]), default), allowsFragment: false, problems, default)!;
        isSwagger = document.Root!["swagger"] is not null;
        mendsPaths = problems.ToArray().Any(problem => problem.Kind == Problems.PathParameter);
    }

    /// <summary>Something that is true of an operation or a schema. That it exists is the empty text.</summary>
    readonly record struct Fact(string Subject, string Text);

    /// <summary>A test can give Readers another text, to see that a difference shows.</summary>
    /// <exception cref="NotSupportedException">Readers cannot read the spec.</exception>
    public static List<string> Differences(string text, string? theirText = null)
    {
        var document = Read(theirText ?? text);
        var opinion = new SecondOpinion(text);
        var ours = opinion.Ours().ToHashSet();
        var theirs = opinion.Theirs(document).ToHashSet();
        // Readers knows neither x-ms-paths nor a path item's $ref, so an operation that only we have is no difference.
        var onlyOurs = ours.Except(theirs).Where(fact => theirs.Contains(fact with { Text = "" }));
        return
        [
            .. theirs.Except(ours).Select(fact => $"only Readers: {fact.Subject} {fact.Text}"),
            .. onlyOurs.Select(fact => $"only ours: {fact.Subject} {fact.Text}"),
        ];
    }

    static OpenApiDocument Read(string text)
    {
        // Readers holds a length in an int, and a file's may be larger. It also fails on tab-separated values. Neither is compared.
        text = Regex.Replace(text, @"(?<=maxLength""?: *)[0-9]{10,}", "1");
        text = Regex.Replace(text, @"(?<=collectionFormat\W*)tsv", "csv");
        try
        {
            var document = new OpenApiStringReader().Read(text, out var diagnostic);
            return document?.Paths is null ? throw new InvalidDataException(string.Join(' ', diagnostic.Errors)) : document;
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            throw new NotSupportedException($"Microsoft.OpenApi.Readers cannot read it: {exception.Message}", exception);
        }
    }

    IEnumerable<Fact> Ours()
    {
        var operations = api.Operations.Where(operation => operation.Kind == OperationKind.Path);
        var schemas = api.Components.Where(schema => schema.ComponentName is not null);
        return
        [
            .. operations.SelectMany(operation => OfOperation(operation.Method, operation.Path, Ours(operation))),
            .. schemas.SelectMany(schema => OfSchema(schema.ComponentName!, Required(schema))),
        ];
    }

    IEnumerable<Fact> Theirs(OpenApiDocument document)
    {
        foreach (var (path, item) in document.Paths)
            foreach (var (method, operation) in item.Operations)
                foreach (var fact in OfOperation(method.ToString().ToUpperInvariant(), path, Theirs(item, method, operation)))
                    yield return fact;
        foreach (var (name, schema) in document.Components?.Schemas ?? new Dictionary<string, OpenApiSchema>())
            foreach (var fact in OfSchema(name, Required(schema, [])))
                yield return fact;
    }

    List<string> Ours(Operation operation)
    {
        List<string> facts =
        [
            .. operation.Parameters.SelectMany(parameter => OfParameter(parameter.In.ToString(), parameter.Name, parameter.Required)),
        ];
        if (operation.Body is { } body)
        {
            facts.Add($"body {body.Required}");
            facts.AddRange(body.Contents.SelectMany(content => OfContent("body", content.MediaType, Required(content.Schema))));
        }

        foreach (var response in operation.Responses)
            facts.AddRange(
                response.Contents.SelectMany(content => OfContent($"{response.Status}", content.MediaType, Required(content.Schema)))
            );
        return facts;
    }

    List<string> Theirs(OpenApiPathItem item, OperationType method, OpenApiOperation operation)
    {
        var parameters = item.Parameters.Concat(operation.Parameters).Where(parameter => parameter?.In is not null);
        var last = parameters.GroupBy(parameter => (parameter.In, parameter.Name)).Select(same => same.Last());
        List<string> facts = [.. last.SelectMany(parameter => OfParameter(parameter.In.ToString()!, parameter.Name, parameter.Required))];
        if (operation.RequestBody is { Content.Count: > 0 } body)
        {
            facts.Add($"body {body.Required || IsRequiredSwaggerForm(operation)}");
            facts.AddRange(body.Content.SelectMany(content => OfContent("body", content.Key, Required(content.Value?.Schema, []))));
        }

        foreach (var (key, response) in operation.Responses)
        {
            var status = key.ToUpperInvariant().Replace("DEFAULT", "0").TrimEnd('X');
            // HTTP allows these no body. Readers gives a Swagger 2.0 response its operation's media types even when it has no schema.
            if (method == OperationType.Head || status is "204" or "205" or "304" or ['1', _, _])
                continue;
            var contents = response.Content.Where(content => !isSwagger || content.Value.Schema is not null);
            facts.AddRange(contents.SelectMany(content => OfContent(status, content.Key, Required(content.Value?.Schema, []))));
        }

        return facts;
    }

    // Readers leaves a Swagger 2.0 form optional even when one of its fields is required.
    bool IsRequiredSwaggerForm(OpenApiOperation operation) =>
        isSwagger
        && operation.Parameters.All(parameter => parameter.In is not null)
        && !operation.RequestBody.Extensions.ContainsKey("x-bodyName")
        && operation.RequestBody.Content.Values.Any(media => media.Schema?.Required.Count > 0);

    IEnumerable<string> Required(OpenApi.Schema? schema) => shapes.Of(schema).Parts.SelectMany(part => part.Required);

    static IEnumerable<string> Required(OpenApiSchema? schema, HashSet<OpenApiSchema> seen)
    {
        if (schema is null || !seen.Add(schema))
            return [];
        // A choice of one is that one.
        var parts = schema.AllOf.Concat(schema.OneOf.Count == 1 ? schema.OneOf : []).Concat(schema.AnyOf.Count == 1 ? schema.AnyOf : []);
        return [.. schema.Required, .. parts.SelectMany(part => Required(part, seen))];
    }

    static IEnumerable<Fact> OfOperation(string method, string path, List<string> facts)
    {
        // We make parameters of a query in the path, and Readers does not.
        var compared = path.Contains('?', StringComparison.Ordinal) ? [] : facts;
        return compared.Append("").Select(text => new Fact($"{method} /{path.Split('?')[0].TrimStart('/')}", text));
    }

    static IEnumerable<Fact> OfSchema(string name, IEnumerable<string> required) =>
        required.Select(member => "requires " + member).Append("").Select(text => new Fact("schema " + name, text));

    IEnumerable<string> OfParameter(string place, string name, bool required)
    {
        if (place == "Path")
            return mendsPaths ? [] : [$"Path {name}"];
        // OpenAPI says to ignore the first three of these headers, and the body gives the last.
        var isIgnored = place == "Header" && name.ToUpperInvariant() is "ACCEPT" or "CONTENT-TYPE" or "AUTHORIZATION" or "CONTENT-LENGTH";
        return isIgnored ? [] : [$"{place} {name} {required}"];
    }

    IEnumerable<string> OfContent(string place, string mediaType, IEnumerable<string> required)
    {
        // Swagger 2.0 does not say what an operation without 'produces' sends. We take it for JSON, and Readers for bytes.
        var type = isSwagger && mediaType == "application/octet-stream" ? "application/json" : mediaType;
        return required.Select(member => $"{place} {type} requires {member}").Append($"{place} {type}");
    }
}
