using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A response in one media type. Its status is a code, 1 to 5 for a range, or 0 for the default.</summary>
internal sealed record ResponsePlan(int Status, BodyPlan? Body, EquatableArray<FieldPlan> Headers);
