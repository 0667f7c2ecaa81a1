using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>What becomes of the members of an object that no property names.</summary>
/// <param name="Values">Their value, if the schema gives them one.</param>
/// <param name="Closed">Whether they are refused.</param>
/// <param name="Unchecked">The parts whose additionalProperties a rule must check.</param>
internal sealed record Others(ValuePlan? Values, bool Closed, List<Schema> Unchecked)
{
    /// <summary>The parts whose unevaluatedProperties a rule must check.</summary>
    public List<Schema> Unevaluated { get; init; } = [];

    /// <summary>Whether a record has a map for them though they are refused, as it has had in the first edition.</summary>
    public bool KeepsMap { get; init; }

    /// <summary>The keywords of a part that an object's type leaves to a rule.</summary>
    public Keywords UncheckedIn(Schema part)
    {
        var keywords = Keywords.Enum | Keywords.Applicators | Keywords.ObjectExtras;
        if (Unchecked.Contains(part))
            keywords |= Keywords.Additional;
        if (Unevaluated.Contains(part))
            keywords |= Keywords.Unevaluated;
        return keywords;
    }
}
