using System.Globalization;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.OpenApi;

/// <summary>Reads one operation, with the parameters of its path.</summary>
internal sealed class OperationReader(Reading reading, IDialect dialect, ContentReader contents, SecurityReader security)
{
    static readonly HashSet<string> Keys = Words.Set(
        "tags summary description externalDocs operationId parameters requestBody responses callbacks deprecated security servers consumes produces schemes"
    );

    public Operation Read(OperationKind kind, string method, string path, Node node, Node item)
    {
        reading.CancellationToken.ThrowIfCancellationRequested();
        reading.CheckKeys(node, "an operation", Keys);
        List<Parameter> parameters = [];
        List<Node> bodyParameters = [];
        foreach (var parameter in Declared(item, node))
        {
            var name = parameter["name"]!.Text;
            var place = parameter["in"]!;
            if (place.Text is "body" or "formData")
                bodyParameters.Add(parameter);
            else if (place.Text is not ("path" or "query" or "header" or "cookie" or "querystring"))
                reading.Report(
                    Problems.Malformed,
                    place,
                    $"A parameter cannot be in '{place.Text}'. Use path, query, header, cookie or querystring."
                );
            else if (place.Text != "header" || contents.IsUsableHeader(name, parameter))
                parameters.Add(Read(parameter, name, place.Text) with { OfPath = parameter.Parent?.Parent == item ? path : null });
        }

        path = PathParameters.Reconcile(path, parameters, node, reading);
        return new(
            kind,
            reading.Text(node["operationId"]) is { Length: > 0 } id ? id : null,
            method,
            path,
            (node["operationId"] ?? node).Position
        )
        {
            Summary = Reading.Prose(node) ?? Reading.Prose(item),
            Deprecated = reading.Flag(node["deprecated"]) == true,
            Tags = reading.Texts(node["tags"]),
            Parameters = parameters.FindAll(parameter => !parameter.Extensions.Ignore || parameter.In == Location.Path),
            Body = dialect.Body(node, bodyParameters),
            Responses = Responses(node, method),
            Security = security.Requirements(node),
            Server = reading.IsSwagger ? null : dialect.Server(node) ?? dialect.Server(item),
            Extensions = WithBodyHandling(ExtensionReader.Read(node, reading), node),
        };
    }

    Parameter Read(Node parameter, string name, string place) =>
        Optional(dialect.Parameter(parameter, name, (Location)Enum.Parse(typeof(Location), place, ignoreCase: true)));

    /// <summary>People also put x-multipartgen-stream and -raw on the body or its media type, where they can mean only one thing.</summary>
    Extensions WithBodyHandling(Extensions own, Node operation)
    {
        if (reading.Follow(operation["requestBody"], "a request body") is not { } body)
            return own;
        var inner = (body["content"]?.Children ?? []).Append(body).Select(node => ExtensionReader.Read(node, reading)).ToList();
        return own with { Stream = own.Stream || inner.Exists(other => other.Stream), Raw = own.Raw || inner.Exists(other => other.Raw) };
    }

    // OpenAPI says to ignore an Authorization parameter, but for many specs it is the only way to sign in. The length is the body's to give.
    static Parameter Optional(Parameter parameter) =>
        parameter.In == Location.Header && parameter.Name.ToUpperInvariant() is "AUTHORIZATION" or "CONTENT-LENGTH"
            ? parameter with
            {
                Required = false,
            }
            : parameter;

    /// <summary>The path's parameters and then the operation's, which replace those of the same name and place.</summary>
    List<Node> Declared(Node item, Node operation)
    {
        var declared = new List<Node>();
        var places = new Dictionary<(string, string), (int Index, Node Owner)>();
        foreach (var owner in new[] { item, operation })
        {
            foreach (var entry in reading.Items(owner["parameters"]))
            {
                if (reading.Follow(entry, "a parameter") is not { } parameter)
                    continue;
                if (parameter["name"] is not { IsCollection: false } name || parameter["in"] is not { } place)
                {
                    reading.Report(Problems.Malformed, entry, "A parameter needs a 'name' and an 'in'.");
                    continue;
                }

                var key = (place.Text, place.Text == "header" ? name.Text.ToUpperInvariant() : name.Text);
                if (!places.TryGetValue(key, out var earlier))
                    declared.Add(parameter);
                else
                    declared[earlier.Index] = parameter;
                if (earlier.Owner == owner)
                    reading.Report(
                        Problems.Reinterpreted,
                        entry,
                        $"The parameter '{name.Text}' is declared twice, and the last one counts. Remove the other."
                    );
                places[key] = (earlier.Owner is null ? declared.Count - 1 : earlier.Index, owner);
            }
        }

        return declared;
    }

    List<Response> Responses(Node operation, string method)
    {
        var responses = new List<Response>();
        foreach (var entry in reading.Entries(operation["responses"]).Where(entry => !Reading.IsExtension(entry)))
        {
            if (Status(entry.Key) is not { } status || responses.Exists(other => other.Status == status))
            {
                reading.Report(
                    Problems.Ignored,
                    entry,
                    $"The response '{entry.Key}' is ignored. Name each once, by a status from 100 to 599, a range such as 4XX, or 'default'."
                );
                continue;
            }

            var node = reading.Follow(entry, "a response");
            var bodies = node is null ? [] : dialect.Contents(node, operation);
            var cannotHaveBody = status is (>= 100 and < 200) or 204 or 205 or 304;
            if (cannotHaveBody && bodies.Any(content => content.Schema is not null))
                reading.Report(Problems.Ignored, entry, $"HTTP allows a {status} response no body, so its content is ignored. Remove it.");
            responses.Add(
                new(
                    status,
                    node is null ? null : Reading.Prose(entry) ?? Reading.Prose(node),
                    cannotHaveBody || method == "HEAD" ? [] : bodies,
                    contents.Headers(node?["headers"], dialect.Parameter),
                    node is not null && ExtensionReader.Read(node, reading).Stream
                )
            );
        }

        return responses.Count > 0 ? responses : [new(0, "The spec declares no response.", [], [], false)];
    }

    static int? Status(string key) =>
        key.ToUpperInvariant() switch
        {
            "DEFAULT" => 0,
            [>= '1' and <= '5', 'X', 'X'] => key[0] - '0',
            [>= '1' and <= '5', >= '0' and <= '9', >= '0' and <= '9'] => int.Parse(key, CultureInfo.InvariantCulture),
            _ => null,
        };
}
