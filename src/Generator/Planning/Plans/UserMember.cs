namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A member that the user's own part of a type declares, so that the generated part must not.</summary>
internal sealed record UserMember(string Namespace, string Type, string Name);
