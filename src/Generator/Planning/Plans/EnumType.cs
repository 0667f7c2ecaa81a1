using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Plans;

/// <summary>An enum, which is sent as its members' strings or as their numbers.</summary>
internal sealed record EnumType(TypeName Name, bool IsInteger, EquatableArray<EnumMemberPlan> Members) : NamedType(Name)
{
    public override Kind Kind => Kind.Enum;

    public override bool IsStruct => true;

    public override ConstantPlan? ConstantFor(string wire) =>
        Members.FirstOrDefault(member => member.Wire == wire) is { } found ? new EnumConstant(Name, found.Name) : null;
}
