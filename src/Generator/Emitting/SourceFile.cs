namespace MultipartGen.Generator.Emitting;

internal sealed record SourceFile(string Name, string Text);
