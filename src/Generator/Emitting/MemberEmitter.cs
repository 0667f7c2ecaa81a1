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
            source.Gap();
            source.Preface(member.Preface);
            if (member.Default is { } fallback)
                DeclareWithDefault(source, member, fallback);
            else if (member.Type.IsEqualByReference)
                DeclareByValue(source, member);
            else if (member.Initial is { } initial)
                source.Line($"{Head(member)} {{ get; init; }} = {source.Tables.Constant(initial)};");
            else
                source.Line($"{Head(member)} {{ get; init; }}");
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
                source.Line(Assignment(member) + ",");
        }

        source.Gap();
        using (source.Block(split))
        {
            foreach (var member in members)
                source.Line(SlotCode.Set(member, member.Default is null ? member.Name : StoreOf(member)));
        }
    }

    // C# keeps names with two underscores for generated code.
    static string FieldOf(MemberPlan member) => "__" + member.Name;

    static string StoreOf(MemberPlan member) => member.Type.IsEqualByReference ? FieldOf(member) + ".Value" : FieldOf(member);

    static string Assignment(MemberPlan member)
    {
        var value = SlotCode.Get(member);
        if (member.Default is null)
            return $"{member.Name} = {value}";
        return member.Type.IsEqualByReference ? $"{FieldOf(member)} = new() {{ Value = {value} }}" : $"{FieldOf(member)} = {value}";
    }

    static void DeclareWithDefault(SourceWriter source, MemberPlan member, ConstantPlan fallback)
    {
        var store = StoreOf(member);
        var getter = $"{store} ?? {source.Tables.Constant(fallback)}";
        source.Line($"public {TypeCode.Of(member.Type)} {member.Name} {{ get => {getter}; init => {store} = value; }}");
        var type = TypeCode.Of(member);
        source.Line($"{(member.Type.IsEqualByReference ? $"Wire::ByValue<{type}>" : type)} {FieldOf(member)};");
    }

    /// <summary>
    /// A record compares its fields, so a field that is equal by content keeps the compiler's own Equals,
    /// and with it whatever the user's part of the record adds or replaces.
    /// </summary>
    static void DeclareByValue(SourceWriter source, MemberPlan member)
    {
        var field = FieldOf(member);
        source.Line($"{Head(member)} {{ get => {field}.Value; init => {field}.Value = value; }}");
        if (member is not { Presence: Presence.EmptyMap, Type: CollectionType map })
            source.Line($"Wire::ByValue<{TypeCode.Of(member)}> {field};");
        else if (map.Item.Type is AnyType)
            source.Line($"Wire::OtherMembers {field};");
        else
            source.Line($"Wire::OtherMembers<{TypeCode.Of(map.Item)}> {field};");
    }
}
