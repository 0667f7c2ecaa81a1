using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>A oneOf or an anyOf that offers a real choice: its branches without those for null.</summary>
internal sealed record Choice(Schema Owner, bool IsExclusive, IReadOnlyList<Schema> Branches);
