namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A bound on a number, which stays JSON so that no digit is lost.</summary>
/// <param name="Keyword">minimum or one of its kin.</param>
/// <param name="Limit">Its number.</param>
internal sealed record NumberBound(string Keyword, JsonValue Limit);
