namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A generated type. It is held by name, so that plans have no cycles.</summary>
internal abstract record NamedType(TypeName Name) : TypePlan;
