using MultipartGen.Generator.Common;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Emitting;

/// <summary>Keeps secrets out of ToString. A type that has none gets no code.</summary>
internal static class SecretEmitter
{
    /// <summary>Replaces the method by which a record prints its members, inherited ones too.</summary>
    public static void WritePrintMembers(SourceWriter source, string record, string modifiers, EquatableArray<MemberPlan> members)
    {
        if (!members.Any(member => member.IsSecret) || source.UserDeclares(record, "PrintMembers"))
            return;
        var printed = members.Select(member => member.IsSecret ? $"{member.Name} = ***" : $"{member.Name} = {{{member.Name}}}");
        source.Gap();
        using var method = source.Block($"{modifiers} bool PrintMembers(global::System.Text.StringBuilder builder)");
        source.Line($"builder.Append($\"{string.Join(", ", printed)}\");");
        source.Line("return true;");
    }

    /// <summary>Tells the runtime which slots of a case to hide.</summary>
    public static void WriteSecretSlots(SourceWriter source, CasePlan item)
    {
        var slots = item
            .Parameters.Concat(item.Members)
            .Where(member => member.IsSecret)
            .Select(member => Invariant.Text(member.Slot))
            .ToList();
        if (slots.Count == 0)
            return;
        source.Gap();
        using var type = source.Block($"partial class {item.Name} : Wire::IHoldsSecrets");
        source.Line($"bool Wire::IHoldsSecrets.IsSecret(int slot) => slot is {string.Join(" or ", slots)};");
    }
}
