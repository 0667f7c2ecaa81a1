namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A member of an enum.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Wire">Its value as the spec writes it.</param>
/// <param name="Number">Its number, unless that is its position.</param>
/// <param name="Summary">What it means.</param>
internal sealed record EnumMemberPlan(string Name, string Wire, long? Number, string? Summary);
