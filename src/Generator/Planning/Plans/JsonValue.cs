namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A value as compact JSON in ASCII, which the runtime parses: a default, a bound or a rule.</summary>
internal sealed record JsonValue(string Text);
