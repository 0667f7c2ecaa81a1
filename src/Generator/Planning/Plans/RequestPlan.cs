using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Plans;

/// <summary>The declaration of a request: its parameters, then its body and media types.</summary>
internal sealed record RequestPlan(string Name, EquatableArray<MemberPlan> Members);
