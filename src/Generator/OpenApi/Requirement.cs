namespace MultipartGen.Generator.OpenApi;

internal sealed record Requirement(SecurityScheme Scheme, IReadOnlyList<string> Scopes);
