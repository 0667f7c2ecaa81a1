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

    public static readonly ProblemKind NotOpenApi = new("MPG0020", IsError: true, "The file is not an OpenAPI document of a known version");
    public static readonly ProblemKind Malformed = new("MPG0021", IsError: true, "A part of the spec has no sensible reading");
    public static readonly ProblemKind ReferenceLoop = new("MPG0022", IsError: true, "References only point at each other");
    public static readonly ProblemKind InvalidExtension = new("MPG0023", IsError: true, "An x-multipartgen extension is invalid");
    public static readonly ProblemKind UnknownScheme = new("MPG0024", IsError: false, "A security scheme is not defined");
    public static readonly ProblemKind Ignored = new("MPG0025", IsError: false, "A part of the spec is flawed, and is ignored");
    public static readonly ProblemKind Reinterpreted = new(
        "MPG0026",
        IsError: false,
        "A part of the spec is flawed, and is read as it was likely meant"
    );
    public static readonly ProblemKind NotEnforced = new("MPG0027", IsError: false, "A keyword is not enforced");
    public static readonly ProblemKind DuplicateOperationId = new("MPG0028", IsError: false, "An operationId is repeated");
    public static readonly ProblemKind PathParameter = new("MPG0029", IsError: false, "A path and its parameters disagree");
    public static readonly ProblemKind InvalidDefault = new("MPG0030", IsError: false, "A default does not fit its schema");
    public static readonly ProblemKind BodyMismatch = new("MPG0031", IsError: false, "A schema does not fit its media type");
    public static readonly ProblemKind NotStreamed = new("MPG0032", IsError: false, "An operation cannot be streamed");
    public static readonly ProblemKind ShadowedRoute = new("MPG0033", IsError: false, "Two operations have one route");
    public static readonly ProblemKind Ambiguous = new("MPG0034", IsError: false, "Two values are sent alike");
}
