using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>What a shape becomes. For a union, or an enum written as one, the choice that makes it so.</summary>
internal readonly record struct Classification(Kind Kind, Choice? Choice = null);
