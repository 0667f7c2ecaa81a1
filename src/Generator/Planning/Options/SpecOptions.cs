using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Options;

/// <summary>What the project says about one <c>OpenApiSpec</c> item.</summary>
internal sealed record SpecOptions(
    string Path,
    string RootNamespace,
    bool HasAspNetCore,
    EquatableArray<KeyValuePair<string, string>> Metadata
)
{
    /// <summary>Whether the project references Microsoft.Extensions.Http.</summary>
    public bool HasHttpFactory { get; init; }

    /// <summary>The item's metadata of that name, or null when it is blank.</summary>
    public string? this[string name] =>
        Metadata.FirstOrDefault(pair => pair.Key == name).Value?.Trim() is { Length: > 0 } value ? value : null;
}
