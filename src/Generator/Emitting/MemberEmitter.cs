using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes properties, and the methods that move them in and out of slots.</summary>
internal static class MemberEmitter
{
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static void Declare(SourceWriter source, EquatableArray<MemberPlan> members)
    {
        foreach (var member in members)
        {
            if (member.IsInherited)
                continue;
            var initializer = InitialValue(source, member) is { } value ? $" = {value};" : "";
            source.Gap();
            source.Preface(member.Preface);
            source.Line($"{Head(member)} {{ get; init; }}{initializer}");
        }
    }

    /// <summary>A property up to its accessors.</summary>
    public static string Head(MemberPlan member) =>
        $"{(member.IsRequired ? "public required" : "public")} {TypeCode.Of(member)} {member.Name}";

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static void WriteRow(SourceWriter source, string self, EquatableArray<MemberPlan> members, string arguments = "")
    {
        var create = $"static {self} Lib::IRow<{self}>.Create(Lib::Slots slots) => new({arguments})";
        var split = $"static void Lib::IRow<{self}>.Split({self} value, Lib::Slots slots)";
        source.Gap();
        if (members.Count == 0)
        {
            source.Line(create + ";");
            source.Gap();
            source.Line(split + " { }");
            return;
        }

        using (source.Block(create, "};"))
        {
            foreach (var member in members)
                source.Line($"{member.Name} = {SlotCode.Get(member)},");
        }

        source.Gap();
        using (source.Block(split))
        {
            foreach (var member in members)
                source.Line(SlotCode.Set(member));
        }
    }

    static string? InitialValue(SourceWriter source, MemberPlan member)
    {
        if (member is { Presence: Presence.EmptyMap, Type: CollectionType map })
            return map.Item.Type is AnyType ? "Lib::Slots.NoOthers" : $"Lib::ReadOnlyDictionary<string, {TypeCode.Of(map.Item)}>.Empty";
        return member.Initial is null ? null : source.Tables.Constant(member.Initial);
    }
}
