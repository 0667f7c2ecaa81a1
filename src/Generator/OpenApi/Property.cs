namespace MultipartGen.Generator.OpenApi;

internal sealed record Property(string Name, Schema Schema);
