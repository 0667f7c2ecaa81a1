using System.Runtime.CompilerServices;
using MultipartGen.Generator.Planning;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes properties, and the code that moves them in and out of slots.</summary>
internal static class MemberEmitter
{
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static void Declare(SourceWriter source, EquatableArray<MemberPlan> members)
    {
        foreach (var member in members.Where(member => !member.IsInherited))
        {
            source.Gap();
            source.Preface(member.Preface);
            source.Line(
                $"public {(member.IsRequired ? "required " : "")}{member.Type} {member.Name} {{ get; init; }}{(member.Initializer is null ? "" : $" = {member.Initializer};")}"
            );
        }
    }

    public static string Get(MemberPlan member) =>
        member.Accessor == "Object"
            ? $"({member.SlotType})slots.GetObject({Code.Number(member.Slot)})"
            : $"slots.Get{Accessor(member)}({Code.Number(member.Slot)})";

    static string Set(MemberPlan member) =>
        $"slots.Set{(member.Accessor is "String" or "Object" or "Map" or "Others" ? "Object" : Accessor(member))}({Code.Number(member.Slot)}, value.{member.Name});";

    // The type argument is always written out, because inferring it is slow in the compiler.
    static string Accessor(MemberPlan member) => member.SlotType is null ? member.Accessor : $"{member.Accessor}<{member.SlotType}>";

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static void WriteRow(SourceWriter source, string type, EquatableArray<MemberPlan> members, string arguments = "")
    {
        var (create, split) = (
            $"static Api::{type} Lib::IRow<Api::{type}>.Create(Lib::Slots slots) => new({arguments})",
            $"static void Lib::IRow<Api::{type}>.Split(Api::{type} value, Lib::Slots slots)"
        );
        source.Gap();
        if (members.Count == 0)
        {
            source.Line(create + ";");
            source.Gap();
            source.Line(split + " { }");
            return;
        }

        using (source.Block(create, "};"))
            foreach (var member in members)
                source.Line($"{member.Name} = {Get(member)},");
        source.Gap();
        using (source.Block(split))
            foreach (var member in members)
                source.Line(Set(member));
    }

    /// <summary>Writes a method that returns <c>new([items]) { settings }</c>.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static void WriteTable(SourceWriter source, string signature, EquatableArray<string> items, EquatableArray<string> settings)
    {
        source.Gap();
        using (source.Block($"static {signature} => new(", settings.Count == 0 ? "]);" : $"]) {{ {string.Join(", ", settings)} }};", "["))
            foreach (var item in items)
                source.Line(item + ",");
    }
}
