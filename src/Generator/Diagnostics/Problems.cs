using Microsoft.CodeAnalysis;
using static Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace MultipartGen.Generator.Diagnostics;

/// <summary>Every kind of problem. An id is never reused, and the build holds this list to AnalyzerReleases.*.md.</summary>
internal static class Problems
{
    const string Category = "MultipartGen";

    // Each problem brings its whole message.
    const string Message = "{0}";

    public static readonly DiagnosticDescriptor InternalError =
        new("MPG0001", "The generator failed", Message, Category, Error, true);
    public static readonly DiagnosticDescriptor UnreadableFile =
        new("MPG0002", "A file cannot be read as text", Message, Category, Error, true);
    public static readonly DiagnosticDescriptor Syntax =
        new("MPG0003", "A file is not valid YAML or JSON", Message, Category, Error, true);
    public static readonly DiagnosticDescriptor DuplicateKey =
        new("MPG0004", "A key is repeated", Message, Category, Warning, true);
    public static readonly DiagnosticDescriptor TooDeep =
        new("MPG0005", "The spec is nested too deeply", Message, Category, Error, true);
    public static readonly DiagnosticDescriptor AliasExpansion =
        new("MPG0006", "YAML aliases expand too far", Message, Category, Error, true);
    public static readonly DiagnosticDescriptor MissingTarget =
        new("MPG0007", "A reference points at nothing", Message, Category, Error, true);
    public static readonly DiagnosticDescriptor MissingFile =
        new("MPG0008", "A referenced file was not found", Message, Category, Error, true);
    public static readonly DiagnosticDescriptor RemoteReference =
        new("MPG0009", "A reference names a URL", Message, Category, Error, true);
    public static readonly DiagnosticDescriptor InvalidOption =
        new("MPG0010", "An OpenApiSpec option is invalid", Message, Category, Error, true);
    public static readonly DiagnosticDescriptor OldLanguage =
        new("MPG0011", "The C# version is too old", Message, Category, Error, true);
    public static readonly DiagnosticDescriptor SameName =
        new("MPG0012", "Two specs have one name and namespace", Message, Category, Error, true);

    // MPG0013 to MPG0019 are kept for the targets in src/Build, which run before the compiler.

    public static readonly DiagnosticDescriptor NotOpenApi =
        new("MPG0020", "The file is not an OpenAPI document of a known version", Message, Category, Error, true);
    public static readonly DiagnosticDescriptor Malformed =
        new("MPG0021", "A part of the spec has no sensible reading", Message, Category, Error, true);
    public static readonly DiagnosticDescriptor ReferenceLoop =
        new("MPG0022", "References only point at each other", Message, Category, Error, true);
    public static readonly DiagnosticDescriptor InvalidExtension =
        new("MPG0023", "An x-multipartgen extension is invalid", Message, Category, Error, true);
    public static readonly DiagnosticDescriptor UnknownScheme =
        new("MPG0024", "A security scheme is not defined", Message, Category, Warning, true);
    public static readonly DiagnosticDescriptor Ignored =
        new("MPG0025", "A part of the spec is flawed, and is ignored", Message, Category, Warning, true);
    public static readonly DiagnosticDescriptor Reinterpreted =
        new("MPG0026", "A part of the spec is flawed, and is read as it was likely meant", Message, Category, Warning, true);
    public static readonly DiagnosticDescriptor NotEnforced =
        new("MPG0027", "A keyword is not enforced", Message, Category, Warning, true);
    public static readonly DiagnosticDescriptor DuplicateOperationId =
        new("MPG0028", "An operationId is repeated", Message, Category, Warning, true);
    public static readonly DiagnosticDescriptor PathParameter =
        new("MPG0029", "A path and its parameters disagree", Message, Category, Warning, true);
    public static readonly DiagnosticDescriptor InvalidDefault =
        new("MPG0030", "A default does not fit its schema", Message, Category, Warning, true);
    public static readonly DiagnosticDescriptor BodyMismatch =
        new("MPG0031", "A schema does not fit its media type", Message, Category, Warning, true);
    public static readonly DiagnosticDescriptor NotStreamed =
        new("MPG0032", "An operation cannot be streamed", Message, Category, Warning, true);
    public static readonly DiagnosticDescriptor ShadowedRoute =
        new("MPG0033", "Two operations have one route", Message, Category, Warning, true);
    public static readonly DiagnosticDescriptor Ambiguous =
        new("MPG0034", "Two values are sent alike", Message, Category, Warning, true);

    public static readonly DiagnosticDescriptor NameClash =
        new("MPG0050", "Two things in the spec would have one name", Message, Category, Warning, true);
    public static readonly DiagnosticDescriptor NumberClash =
        new("MPG0051", "Two values of an enum would have one number", Message, Category, Warning, true);

    // From MPG0100 on, the analyzers report on the user's own code.

    public static readonly DiagnosticDescriptor MissingCase =
        new("MPG0100", "A switch expression throws on a case", Message, Category, Warning, true);
    public static readonly DiagnosticDescriptor SkippedCase =
        new("MPG0101", "A switch does not handle a case", Message, Category, Info, true);
}
