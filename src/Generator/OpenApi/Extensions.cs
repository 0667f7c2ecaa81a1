namespace MultipartGen.Generator.OpenApi;

/// <summary>What the x-multipartgen extensions say of a schema, a parameter or an operation.</summary>
internal sealed record Extensions(
    string? Name,
    string? Type,
    string? Converter,
    bool Ignore,
    IReadOnlyList<string> Attributes,
    bool Stream,
    bool Raw
)
{
    public static readonly Extensions None = new(null, null, null, false, [], false, false);
}
