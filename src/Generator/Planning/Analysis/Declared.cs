using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>A property, with the schema that each part of a shape gives it.</summary>
internal sealed record Declared(string Name, List<Schema> Schemas);
