namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A boolean, a number, a GUID or a date, as it is sent.</summary>
internal sealed record ScalarConstant(Primitive Primitive, string Text) : ConstantPlan;
