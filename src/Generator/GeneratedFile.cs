namespace MultipartGen.Generator;

/// <summary>A file under the name by which the compiler knows it.</summary>
internal sealed record GeneratedFile(string HintName, string Text);
