namespace MultipartGen.Generator.Diagnostics;

/// <summary>A place in a file. Lines and columns count from one.</summary>
internal readonly record struct Position(string File, int Line, int Column);
