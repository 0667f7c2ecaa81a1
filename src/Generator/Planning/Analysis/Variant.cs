using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>One alternative of a union.</summary>
/// <param name="Branch">The branch as it is written, or null for one of a list of types.</param>
/// <param name="Shape">All that a value of it must satisfy.</param>
internal sealed record Variant(Schema? Branch, Shape Shape);
