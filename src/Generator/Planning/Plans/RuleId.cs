namespace MultipartGen.Generator.Planning.Plans;

/// <summary>One of <see cref="ApiPlan.Rules"/>.</summary>
internal sealed record RuleId(int Index);
