namespace MultipartGen.Generator.Planning.Plans;

/// <summary>The property of a client's options that holds a security scheme's credential.</summary>
internal sealed record CredentialPlan(string Property, string Scheme, string? Summary);
