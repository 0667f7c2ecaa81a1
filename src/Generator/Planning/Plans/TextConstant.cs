namespace MultipartGen.Generator.Planning.Plans;

internal sealed record TextConstant(string Text) : ConstantPlan;
