namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A member that the user has given a type, so that generated code must not. An extension method's namespace is null: it may be in any.</summary>
internal sealed record UserMember(string? Namespace, string Type, string Name);
