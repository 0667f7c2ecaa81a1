using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes the moves between a member and its slot. A type argument is always written out, because inferring it is slow in the compiler.</summary>
internal static class SlotCode
{
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static string Get(MemberPlan member)
    {
        var slot = Invariant.Text(member.Slot);
        if (!IsReference(member))
            return $"slots.Get{Accessor(member)}({slot})";
        if (member is { Presence: Presence.EmptyMap, Type: CollectionType map })
            return map.Item.Type is AnyType ? $"slots.GetOthers({slot})" : $"slots.GetMap<{TypeCode.Of(map.Item)}>({slot})";
        return member.Type is ScalarType { Primitive: Primitive.String }
            ? $"slots.GetString({slot})"
            : $"({TypeCode.Of(member)})slots.GetObject({slot})";
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static string Set(MemberPlan member, string holder) =>
        $"slots.Set{(IsReference(member) ? "Object" : Accessor(member))}({Invariant.Text(member.Slot)}, value.{holder});";

    // Whether the user's type is a struct is not known, so it takes the generic accessor, which serves both.
    static bool IsReference(MemberPlan member) =>
        member.Presence != Presence.Optional && !member.Type.IsStruct && member.Type is not UserType;

    /// <summary>What follows Get and Set.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    static string Accessor(MemberPlan member)
    {
        var type = member.Type;
        if (member.Presence == Presence.Optional)
            return type.IsStruct ? $"OptionalNullable<{TypeCode.Of(type)}>" : $"Optional<{TypeCode.Of(type)}?>";
        if (type is UserType)
            return $"<{TypeCode.Of(member)}>";

        // The commonest types have accessors that are not generic, which compile several times as fast.
        var accessor = type switch
        {
            ScalarType { Primitive: Primitive.Boolean } => "Boolean",
            ScalarType { Primitive: Primitive.Int64 } => "Int64",
            ScalarType { Primitive: Primitive.DateTime } => "DateTime",
            _ => $"<{TypeCode.Of(type)}>",
        };
        return member.Presence == Presence.Nullable ? "Nullable" + accessor : accessor;
    }
}
