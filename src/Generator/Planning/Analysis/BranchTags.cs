namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>A member that tells the branches of a choice apart, and the values that stand for each. Null for a branch that has none.</summary>
internal sealed record BranchTags(string Member, List<List<string>?> Values);
