using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.OpenApi;

/// <summary>A parameter, or a header of a response or a part.</summary>
internal sealed record Parameter(string Name, Location In, bool Required, Schema Schema, Encoding Encoding, Position At)
{
    public string? Description { get; init; }

    /// <summary>The path that declares it for all its operations, if one does.</summary>
    public string? OfPath { get; init; }
    public bool Deprecated { get; init; }
    public Extensions Extensions { get; init; } = Extensions.None;
}
