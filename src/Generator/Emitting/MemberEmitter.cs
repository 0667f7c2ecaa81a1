using MultipartGen.Generator.Planning;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes properties, and the code that moves them in and out of slots.</summary>
internal static class MemberEmitter
{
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

    public static string Get(MemberPlan member) => $"slots.Get{member.Accessor}<{member.SlotType}>({Code.Number(member.Slot)})";

    public static string Set(MemberPlan member, string owner) =>
        $"slots.Set{(member.Accessor == "Map" ? "" : member.Accessor)}({Code.Number(member.Slot)}, {owner}.{member.Name});";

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
                source.Line(Set(member, "value"));
    }

    /// <summary>Writes a method that returns <c>new([items]) { settings }</c>.</summary>
    public static void WriteTable(SourceWriter source, string signature, EquatableArray<string> items, EquatableArray<string> settings)
    {
        source.Gap();
        using (source.Block($"static {signature} => new(", settings.Count == 0 ? "]);" : $"]) {{ {string.Join(", ", settings)} }};", "["))
            foreach (var item in items)
                source.Line(item + ",");
    }
}
