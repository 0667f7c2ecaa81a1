namespace MultipartGen.Generator.Diagnostics;

internal sealed record ProblemKind(string Id, bool IsError, string Title);
