using MultipartGen.Generator.Common;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>An operation's responses.</summary>
/// <param name="Cases">The type that a program sees.</param>
/// <param name="Table">What the runtime is told of each case.</param>
/// <param name="Offered">The media types that a caller can choose among.</param>
internal sealed record PlannedResponses(CasesPlan Cases, EquatableArray<ResponsePlan> Table, List<string> Offered);
