namespace MultipartGen.Generator.OpenApi;

/// <summary>A file of a spec, named by its path from the main one.</summary>
internal sealed record SpecFile(string Name, string Text);
