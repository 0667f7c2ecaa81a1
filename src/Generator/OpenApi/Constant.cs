using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.OpenApi;

/// <summary>A value in a spec: an enum's member or a default.</summary>
/// <param name="Type">Its JSON type. A whole number is an integer.</param>
/// <param name="Text">A scalar as it was written.</param>
/// <param name="Json">The value as JSON.</param>
/// <param name="At">Where it stands.</param>
internal sealed record Constant(JsonTypes Type, string Text, string Json, Position At)
{
    public string? Name { get; init; }

    public string? Description { get; init; }
}
