namespace MultipartGen.Generator.OpenApi;

/// <summary>A spec of any version.</summary>
/// <param name="Summary">Its title and description.</param>
/// <param name="Server">Its first absolute server.</param>
/// <param name="Operations">Operations, then webhooks, then callbacks, each in the spec's order.</param>
/// <param name="Components">The schemas that the spec itself defines by name.</param>
/// <param name="Schemas">Every schema that the spec reaches.</param>
/// <param name="SecuritySchemes">The schemes that it defines or uses.</param>
/// <param name="Files">The main file, then those that it reaches.</param>
internal sealed record Api(
    string? Summary,
    string? Server,
    IReadOnlyList<Operation> Operations,
    IReadOnlyList<Schema> Components,
    IReadOnlyList<Schema> Schemas,
    IReadOnlyList<SecurityScheme> SecuritySchemes,
    IReadOnlyList<SpecFile> Files
);
