namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A record's discriminator member, and the value that stands for that record.</summary>
internal sealed record OwnTag(string Member, ConstantPlan Value);
