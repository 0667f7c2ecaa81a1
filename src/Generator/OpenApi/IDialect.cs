using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.OpenApi;

/// <summary>The parts of an operation that Swagger 2.0 and OpenAPI 3 write differently.</summary>
internal interface IDialect
{
    /// <summary>The first absolute server that a spec, a path or an operation names.</summary>
    string? Server(Node node);

    Parameter Parameter(Node node, string name, Location location);

    /// <param name="operation">The operation.</param>
    /// <param name="bodyParameters">Its parameters in "body" or "formData".</param>
    RequestBody? Body(Node operation, IReadOnlyList<Node> bodyParameters);

    IReadOnlyList<Content> Contents(Node response, Node operation);
}
