namespace MultipartGen.Generator.OpenApi;

internal sealed record Discriminator(string Property, IReadOnlyList<Property> Mapping, Schema? Default);
