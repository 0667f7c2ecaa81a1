using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A security scheme that an operation asks for.</summary>
internal sealed record RequirementPlan(string Scheme, CredentialKind Kind, string Key, EquatableArray<string> Scopes);
