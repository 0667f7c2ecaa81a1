using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Plans;

/// <summary>All that is generated for one spec.</summary>
internal sealed record ApiPlan(string Namespace, ApiNames Names, bool IsInternal)
{
    /// <summary>False where a referenced library has the types and the clients, and only the endpoints are wanted.</summary>
    public bool DeclaresTypes { get; init; }
    public EquatableArray<EnumPlan> Enums { get; init; }
    public EquatableArray<EnumExtensionsPlan> EnumExtensions { get; init; }
    public EquatableArray<ModelPlan> Models { get; init; }
    public EquatableArray<CasesPlan> Unions { get; init; }
    public EquatableArray<ServicePlan> Services { get; init; }

    /// <summary>The schemas that types cannot express. A <see cref="RuleId"/> is an index into them.</summary>
    public EquatableArray<JsonValue> Rules { get; init; }
    public EquatableArray<CredentialPlan> Credentials { get; init; }
    public EquatableArray<EmbeddedFile> Spec { get; init; }
    public bool MapsSpec { get; init; }
    public EquatableArray<UserMember> UserMembers { get; init; }
}
