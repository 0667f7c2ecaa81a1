namespace MultipartGen.Generator.Planning.Plans;

/// <summary>An empty list or map.</summary>
internal sealed record EmptyConstant(CollectionType Type) : ConstantPlan;
