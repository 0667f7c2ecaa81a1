namespace MultipartGen.Generator.Planning.Plans;

internal sealed record EnumConstant(TypeName Enum, string Member) : ConstantPlan;
