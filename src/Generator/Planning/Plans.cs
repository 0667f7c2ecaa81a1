using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.Planning;

// In the C# of a plan, Lib::X is a type of the framework or the runtime, and Api::X a generated one.
// The emitters' writer shortens each as far as the names in scope allow.

internal sealed record PlanResult(ApiPlan? Api, EquatableArray<Problem> Problems);

/// <summary>All that is generated for one spec.</summary>
internal sealed record ApiPlan(string Namespace, string Name, string Visibility)
{
    public EquatableArray<EnumPlan> Enums { get; init; }
    public EquatableArray<EnumExtensionsPlan> EnumExtensions { get; init; }
    public EquatableArray<ModelPlan> Models { get; init; }
    public EquatableArray<CasesPlan> Unions { get; init; }
    public EquatableArray<ServicePlan> Services { get; init; }

    /// <summary>The schemas that types cannot express, as JSON.</summary>
    public EquatableArray<string> Rules { get; init; }
    public EquatableArray<CredentialPlan> Credentials { get; init; }
    public EquatableArray<EmbeddedFile> Spec { get; init; }
    public bool MapsSpec { get; init; }
    public EquatableArray<UserMember> UserMembers { get; init; }
}

/// <summary>A member that the user's own part of a type declares, so that the generated part must not.</summary>
internal sealed record UserMember(string Namespace, string Type, string Name);

internal sealed record EmbeddedFile(string Name, string Text);

internal sealed record CredentialPlan(string Property, string Scheme, string? Summary);

/// <summary>What stands above a declaration.</summary>
internal sealed record Preface(string? Summary, bool Obsolete = false, EquatableArray<string> Attributes = default)
{
    public static readonly Preface None = new(Summary: null);
}

internal sealed record EnumPlan(string Name, Preface Preface, bool IsInteger, EquatableArray<EnumMemberPlan> Members);

/// <summary>A class of ToWireValue overloads, and the enums that it serves.</summary>
internal sealed record EnumExtensionsPlan(string Name, EquatableArray<EnumPlan> Enums);

/// <summary>A member of an enum, with its wire value as JSON.</summary>
internal sealed record EnumMemberPlan(string Name, string Value, string? Summary);

/// <summary>A property, and the slot that its value travels in.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Type">Its type.</param>
/// <param name="Slot">The index of its slot.</param>
/// <param name="Accessor">What follows Get and Set in the name of the slot's accessor.</param>
/// <param name="SlotType">That accessor's type argument if it has one, or what an object is cast to.</param>
internal sealed record MemberPlan(string Name, string Type, int Slot, string Accessor, string? SlotType = null)
{
    public Preface Preface { get; init; } = Preface.None;
    public bool IsRequired { get; init; }
    public bool IsInherited { get; init; }
    public bool IsSecret { get; init; }
    public string? Initializer { get; init; }
}

/// <summary>A record, or with <see cref="FileSlot"/> a subclass of FilePart.</summary>
internal sealed record ModelPlan(
    string Name,
    Preface Preface,
    EquatableArray<MemberPlan> Members,
    EquatableArray<string> Fields,
    EquatableArray<string> Settings
)
{
    public string? Base { get; init; }

    /// <summary>The assignment that gives a derived record its discriminator.</summary>
    public string? Tagging { get; init; }

    /// <summary>The record's subtypes and itself, the most derived first, if it has any.</summary>
    public CasesPlan? Subtypes { get; init; }
    public int? FileSlot { get; init; }
}

/// <summary>A closed hierarchy: a union, a response, or a body of several types. Only a union has variants.</summary>
internal sealed record CasesPlan(string Name, Preface Preface, EquatableArray<CasePlan> Cases)
{
    public EquatableArray<string> Variants { get; init; }
    public EquatableArray<string> Settings { get; init; }
    public bool IsDisposable { get; init; }
}

/// <summary>A case, with its constructor's parameters and its other properties.</summary>
internal sealed record CasePlan(
    string Name,
    Preface Preface,
    EquatableArray<MemberPlan> Parameters,
    EquatableArray<MemberPlan> Members = default,
    bool Converts = false
);

/// <summary>The operations, the webhooks or the callbacks: an interface, its mapping and its client.</summary>
internal sealed record ServicePlan(string Interface, string? Summary, EquatableArray<OperationPlan> Operations)
{
    /// <summary>The interfaces that the operations are spread over, which <see cref="Interface"/> inherits.</summary>
    public EquatableArray<string> Parts { get; init; }
    public string? MapMethod { get; init; }
    public string? Client { get; init; }
    public bool IsOutbound { get; init; }
    public string? Server { get; init; }
}

internal sealed record OperationPlan(
    string Method,
    string Interface,
    string Route,
    Preface Preface,
    RequestPlan Request,
    CasesPlan Response
)
{
    public CasesPlan? Body { get; init; }
    public int Order { get; init; }
    public string? Server { get; init; }
}

/// <summary>A request, and the description of its operation: the constructor's arguments, and lists or values by property.</summary>
internal sealed record RequestPlan(
    string Name,
    EquatableArray<MemberPlan> Members,
    string Arguments,
    EquatableArray<ListSetting> Lists,
    EquatableArray<string> Settings
);

internal sealed record ListSetting(string Property, EquatableArray<string> Items);
