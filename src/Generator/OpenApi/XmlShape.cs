namespace MultipartGen.Generator.OpenApi;

internal sealed record XmlShape(string? Name, string? Namespace, string? Prefix, bool Attribute, bool Wrapped, bool Text, bool CData);
