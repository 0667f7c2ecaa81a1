namespace MultipartGen.Generator.Diagnostics;

/// <summary>Every kind of problem. An id is never reused.</summary>
internal static class Problems
{
    public static readonly ProblemKind InternalError = new("MPG0001", IsError: true, "The generator failed");
    public static readonly ProblemKind UnreadableFile = new("MPG0002", IsError: true, "A file cannot be read as text");
    public static readonly ProblemKind Syntax = new("MPG0003", IsError: true, "A file is not valid YAML or JSON");
    public static readonly ProblemKind DuplicateKey = new("MPG0004", IsError: false, "A key is repeated");
    public static readonly ProblemKind TooDeep = new("MPG0005", IsError: true, "The spec is nested too deeply");
    public static readonly ProblemKind AliasExpansion = new("MPG0006", IsError: true, "YAML aliases expand too far");
    public static readonly ProblemKind MissingTarget = new("MPG0007", IsError: true, "A reference points at nothing");
    public static readonly ProblemKind MissingFile = new("MPG0008", IsError: true, "A referenced file was not found");
    public static readonly ProblemKind RemoteReference = new("MPG0009", IsError: true, "A reference names a URL");
    public static readonly ProblemKind InvalidOption = new("MPG0010", IsError: true, "An OpenApiSpec option is invalid");
    public static readonly ProblemKind OldLanguage = new("MPG0011", IsError: true, "The C# version is too old");
    public static readonly ProblemKind SameName = new("MPG0012", IsError: true, "Two specs have one name and namespace");

    // MPG0013 to MPG0015 are raised before the compiler runs, by the targets in src/Build.
}
