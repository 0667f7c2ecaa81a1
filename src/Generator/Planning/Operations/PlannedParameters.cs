using MultipartGen.Generator.Common;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Parameters or headers, as the properties that a program sees and as the fields that the runtime is told of.</summary>
internal readonly record struct PlannedParameters(EquatableArray<MemberPlan> Members, EquatableArray<FieldPlan> Fields);
