using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A case, with its constructor's parameters.</summary>
internal sealed record CasePlan(string Name, Preface Preface, EquatableArray<MemberPlan> Parameters)
{
    /// <summary>Its other properties: a response's headers.</summary>
    public EquatableArray<MemberPlan> Members { get; init; }

    /// <summary>Whether its value converts to it implicitly.</summary>
    public bool Converts { get; init; }
}
