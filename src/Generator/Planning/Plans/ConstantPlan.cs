namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A value that a member starts with.</summary>
internal abstract record ConstantPlan;
