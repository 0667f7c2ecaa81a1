namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A file of the spec, named by its path from the main one.</summary>
internal sealed record EmbeddedFile(string Name, string Text);
