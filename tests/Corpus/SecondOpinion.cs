using Microsoft.OpenApi.Models;
using Microsoft.OpenApi.Readers;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Corpus;

/// <summary>Compares operations, parameters and required flags with Microsoft.OpenApi.Readers' reading.</summary>
static class SecondOpinion
{
    /// <summary>Empty too for a spec that Readers cannot read, which is then named on standard error.</summary>
    public static List<string> Differences(string path)
    {
        var text = File.ReadAllText(path);
        var document = new Document(Path.GetFullPath(path), _ => text);
        var problems = new ProblemList();
        var api = ApiReader.Read(DocumentSet.Load(document, new([document]), default), allowsFragment: false, problems, default);
        if (Read(text) is not { Paths: { } paths })
        {
            Console.Error.WriteLine($"skip {path}: Microsoft.OpenApi.Readers cannot read it");
            return [];
        }

        // Where the path and its parameters disagree we mend them, and say so. Such specs are compared without their path parameters.
        var isMended = problems.ToArray().Any(problem => problem.Kind == Problems.PathParameter);
        var ours = api!
            .Operations.Where(operation => operation.Kind == OperationKind.Path)
            .SelectMany(operation =>
                Facts(
                    operation.Method,
                    operation.Path,
                    operation.Body?.Required,
                    operation.Parameters.Select(parameter => (parameter.In.ToString(), parameter.Name, parameter.Required)),
                    isMended
                )
            )
            .ToHashSet();
        var theirs = paths
            .SelectMany(item =>
                item.Value.Operations.SelectMany(operation =>
                    Facts(
                        operation.Key.ToString().ToUpperInvariant(),
                        item.Key,
                        operation.Value.RequestBody is { Content.Count: > 0 } body
                            ? body.Required
                                || (
                                    document.Root!["swagger"] is not null
                                    && operation.Value.Parameters.All(parameter => parameter.In is not null)
                                    && IsRequiredForm(body)
                                )
                            : null,
                        item.Value.Parameters.Concat(operation.Value.Parameters)
                            .Where(parameter => parameter?.In is not null)
                            .GroupBy(parameter => (parameter.In, parameter.Name))
                            .Select(same => (same.Key.In.ToString()!, same.Key.Name, same.Last().Required)),
                        isMended
                    )
                )
            )
            .ToHashSet();
        // Readers knows neither x-ms-paths nor a path item's $ref, so operations that only we have are not differences.
        return
        [
            .. theirs.Except(ours).Select(fact => $"only Readers: {fact}"),
            .. ours.Except(theirs).Where(fact => theirs.Contains((fact.Route, ""))).Select(fact => $"only ours: {fact}"),
        ];
    }

    static OpenApiDocument? Read(string text)
    {
        try
        {
            return new OpenApiStringReader().Read(text, out _);
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            return null;
        }
    }

    // Readers leaves a Swagger 2.0 form optional even when one of its fields is required.
    static bool IsRequiredForm(OpenApiRequestBody body) =>
        !body.Extensions.ContainsKey("x-bodyName") && body.Content.Values.Any(media => media.Schema?.Required.Count > 0);

    static IEnumerable<(string Route, string Fact)> Facts(
        string method,
        string path,
        bool? bodyRequired,
        IEnumerable<(string In, string Name, bool Required)> parameters,
        bool isMended
    )
    {
        var route = $"{method} /{path.Split('?')[0].TrimStart('/')}";
        yield return (route, "");
        if (path.Contains('?', StringComparison.Ordinal))
            yield break;
        if (bodyRequired is not null)
            yield return (route, $"body {bodyRequired}");
        foreach (var (place, name, required) in parameters)
        {
            // OpenAPI says to ignore the first three of these headers, and the body gives the last.
            if (
                place == "Path"
                    ? isMended
                    : place == "Header" && name.ToUpperInvariant() is "ACCEPT" or "CONTENT-TYPE" or "AUTHORIZATION" or "CONTENT-LENGTH"
            )
                continue;
            yield return (route, $"{place} {name} {required || place == "Path"}");
        }
    }
}
