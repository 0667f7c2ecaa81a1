using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.OpenApi;

internal sealed record SecurityScheme(string Name, CredentialKind Kind, string Key, string? Description, Position At);
