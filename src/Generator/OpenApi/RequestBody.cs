namespace MultipartGen.Generator.OpenApi;

internal sealed record RequestBody(bool Required, IReadOnlyList<Content> Contents, string? Description);
