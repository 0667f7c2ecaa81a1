using System.Text;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes closed hierarchies: unions, responses and bodies of several types.</summary>
internal static class CasesEmitter
{
    public static void Declare(SourceWriter source, CasesPlan plan)
    {
        var self = "Api::" + plan.Name;
        var baseType = plan.IsDisposable ? "Lib::DisposableResponse" : "Lib::ClosedSet";
        if (OutcomeEmitter.HasStatus(source, plan))
            baseType += ", global::MultipartGen.IApiResponse";
        source.Gap();
        source.Preface(plan.Preface);
        if (plan.Union is not null)
            source.Line($"[Lib::JsonConverter(typeof(Lib::UnionConverter<{self}>))]");
        using var type = source.Block($"{source.Visibility} abstract partial class {plan.Name} : {baseType}", plan.Cases);
        source.Line($"private {plan.Name}(int index, object? value) : base(index, value) {{ }}");
        OutcomeEmitter.Write(source, plan);
        for (var index = 0; index < plan.Cases.Count; index++)
        {
            var item = plan.Cases[index];
            source.Gap();
            source.Preface(item.Preface);
            if (plan.Union is not null)
                source.Line($"[Lib::JsonConverter(typeof(Lib::CaseConverter<{self}, {item.Name}>))]");
            using var nested = source.Block($"public sealed partial class {item.Name} : {self}");
            WriteConstructor(source, item, index);
            WriteProperties(source, item);
        }

        if (plan.Cases.Any(item => item.Converts))
            source.Gap();
        foreach (var item in plan.Cases.Where(item => item.Converts))
            source.Line($"public static implicit operator {self}({TypeCode.Of(item.Parameters[0])} value) => new {item.Name}(value);");
    }

    public static void Wire(SourceWriter source, CasesPlan plan)
    {
        var self = "Api::" + plan.Name;
        source.Gap();
        using var type = source.Block($"partial class {plan.Name} : Lib::{(plan.Union is null ? "ICases" : "IUnion")}<{self}>", plan.Cases);
        if (plan.Union is { } table)
            TableEmitter.WriteUnion(source, self, table);
        foreach (var item in plan.Cases)
            SecretEmitter.WriteSecretSlots(source, item);
        source.Gap();

        // A switch expression would have the compiler prove that it is exhaustive, which is slow.
        using var create = source.Block($"static {self} Lib::ICases<{self}>.CreateCase(int index, Lib::Slots slots)");
        var last = plan.Cases.Count - 1;
        for (var index = 0; index < last; index++)
            source.Line($"if (index == {Invariant.Text(index)}) return {Creation(plan.Cases[index])};");
        source.Line($"return {Creation(plan.Cases[last])};");
    }

    static void WriteConstructor(SourceWriter source, CasePlan item, int index)
    {
        var value = "null";
        var body = new StringBuilder();
        foreach (var parameter in item.Parameters)
        {
            if (parameter.Slot == CaseRow.Value)
                value = Argument(parameter);
            else
                body.Append($"{Slot(parameter)} = {Argument(parameter)}; ");
        }

        foreach (var member in item.Members)
        {
            if (member.Initial is { } initial)
                body.Append($"{member.Name} = {source.Tables.Constant(initial)}; ");
        }

        source.Line($"public {item.Name}({Parameters(item, "")}) : base({Invariant.Text(index)}, {value}) {{ {body}}}");
    }

    static void WriteProperties(SourceWriter source, CasePlan item)
    {
        foreach (var parameter in item.Parameters)
            source.Line($"public {TypeCode.Of(parameter)} {parameter.Name} => {Stored(parameter)};");
        if (item.Parameters.Count > 0)
        {
            var moves = string.Concat(item.Parameters.Select(parameter => $"{Argument(parameter)} = {parameter.Name}; "));
            source.Line($"public void Deconstruct({Parameters(item, "out ")}) {{ {moves}}}");
        }

        foreach (var member in item.Members)
        {
            source.Gap();
            source.Preface(member.Preface);
            source.Line($"{MemberEmitter.Head(member)} {{ get => {Stored(member)}; init => {Slot(member)} = value; }}");
        }
    }

    static string Argument(MemberPlan parameter) => char.ToLowerInvariant(parameter.Name[0]) + parameter.Name.Substring(1);

    static string Parameters(CasePlan item, string modifier) =>
        string.Join(", ", item.Parameters.Select(parameter => $"{modifier}{TypeCode.Of(parameter)} {Argument(parameter)}"));

    static string Slot(MemberPlan member) => $"this[{Invariant.Text(member.Slot)}]";

    // A slot that was never set holds null, which is no Optional.
    static string Stored(MemberPlan member) =>
        member.Presence == Presence.Optional
            ? $"({TypeCode.Of(member)}?){Slot(member)} ?? default"
            : $"({TypeCode.Of(member)}){Slot(member)}";

    static string Creation(CasePlan item)
    {
        var creation = $"new {item.Name}({string.Join(", ", item.Parameters.Select(SlotCode.Get))})";
        if (item.Members.Count == 0)
            return creation;
        return $"{creation} {{ {string.Join(", ", item.Members.Select(member => $"{member.Name} = {SlotCode.Get(member)}"))} }}";
    }
}
