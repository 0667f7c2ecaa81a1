using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Plans;

/// <summary>The declaration of a closed hierarchy: a union, a response, or a body of several types.</summary>
internal sealed record CasesPlan(string Name, Preface Preface, EquatableArray<CasePlan> Cases)
{
    /// <summary>Only a union has this: a status or a media type chooses the case of the others.</summary>
    public UnionTable? Union { get; init; }

    /// <summary>Only a response has this.</summary>
    public OutcomePlan? Outcome { get; init; }
    public bool IsDisposable { get; init; }
}
