using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A class of ToWireValue overloads, and the enums that it serves.</summary>
internal sealed record EnumExtensionsPlan(string Name, EquatableArray<EnumPlan> Enums);
