using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.OpenApi;

internal sealed class OpenApi3Dialect(Reading reading, ContentReader contents) : IDialect
{
    static readonly HashSet<string> BodyKeys = Words.Set("description content required");
    static readonly HashSet<string> ResponseKeys = Words.Set("summary description headers content links");

    public string? Server(Node node) => reading.Items(node["servers"]).Select(Address).FirstOrDefault(ApiReader.IsAbsolute);

    public Parameter Parameter(Node node, string name, Location location) => contents.Parameter(node, name, location);

    public RequestBody? Body(Node operation, IReadOnlyList<Node> bodyParameters)
    {
        foreach (var parameter in bodyParameters)
            reading.Report(
                Problems.Malformed,
                parameter["in"]!,
                $"OpenAPI 3 has no parameters in '{parameter["in"]!.Text}'. Describe this one in 'requestBody'."
            );
        if (reading.Follow(operation["requestBody"], "a request body") is not { } body)
            return null;
        reading.CheckKeys(body, "a request body", BodyKeys);
        return contents.Contents(body["content"]) is { Count: > 0 } all
            ? new(reading.Flag(body["required"]) == true, all, reading.Text(body["description"]))
            : null;
    }

    public IReadOnlyList<Content> Contents(Node response, Node operation)
    {
        reading.CheckKeys(response, "a response", ResponseKeys);
        return contents.Contents(response["content"]);
    }

    string? Address(Node server) =>
        reading
            .Entries(server["variables"])
            .Aggregate(reading.Text(server["url"]), (url, variable) =>
                variable["default"] is { } value ? url?.Replace($"{{{variable.Key}}}", value.Text) : url
            );
}
