using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>One field of a record, and the schemas that it was planned from. A field that is ignored or streamed has no member.</summary>
internal sealed record LayoutEntry(FieldPlan Field, MemberPlan? Member, List<Schema> Schemas)
{
    public string Name => Field.Name;
}
