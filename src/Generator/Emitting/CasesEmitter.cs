using MultipartGen.Generator.Planning;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes closed hierarchies: unions, responses and bodies of several types.</summary>
internal static class CasesEmitter
{
    public static void Declare(SourceWriter source, CasesPlan plan)
    {
        var (self, isUnion) = ("Api::" + plan.Name, plan.Variants.Count > 0);
        source.Gap();
        source.Preface(plan.Preface);
        if (isUnion)
            source.Line($"[Lib::JsonConverter(typeof(Lib::UnionConverter<{self}>))]");
        using var type = source.Block(
            $"{source.Visibility} abstract partial class {plan.Name} : Lib::{(plan.IsDisposable ? "DisposableResponse" : "ClosedSet")}",
            plan.Cases
        );
        source.Line($"private {plan.Name}(int index, object? value) : base(index, value) {{ }}");
        for (var index = 0; index < plan.Cases.Count; index++)
        {
            var item = plan.Cases[index];
            source.Gap();
            source.Preface(item.Preface);
            if (isUnion)
                source.Line($"[Lib::JsonConverter(typeof(Lib::CaseConverter<{self}, {item.Name}>))]");
            using (source.Block($"public sealed partial class {item.Name} : {self}"))
                WriteMembers(source, item, index);
        }

        if (plan.Cases.Any(item => item.Converts))
            source.Gap();
        foreach (var item in plan.Cases.Where(item => item.Converts))
            source.Line($"public static implicit operator {self}({item.Parameters[0].Type} value) => new {item.Name}(value);");
    }

    public static void Wire(SourceWriter source, CasesPlan plan)
    {
        var self = "Api::" + plan.Name;
        source.Gap();
        using var type = source.Block(
            $"partial class {plan.Name} : Lib::{(plan.Variants.Count > 0 ? "IUnion" : "ICases")}<{self}>",
            plan.Cases
        );
        if (plan.Variants.Count > 0)
            MemberEmitter.WriteTable(source, $"Lib::UnionSchema Lib::IUnion<{self}>.DescribeCases()", plan.Variants, plan.Settings);
        foreach (var item in plan.Cases)
            SecretEmitter.WriteSecretSlots(source, item);
        source.Gap();
        // A switch expression would have the compiler prove that it is exhaustive, which is slow.
        using var create = source.Block($"static {self} Lib::ICases<{self}>.CreateCase(int index, Lib::Slots slots)");
        for (var index = 0; index < plan.Cases.Count; index++)
            source.Line(
                $"{(index < plan.Cases.Count - 1 ? $"if (index == {Code.Number(index)}) " : "")}return {Creation(plan.Cases[index])};"
            );
    }

    static void WriteMembers(SourceWriter source, CasePlan item, int index)
    {
        var value = item.Parameters.Where(parameter => parameter.Slot == 0).Select(Argument).FirstOrDefault() ?? "null";
        var assignments = item
            .Parameters.Where(parameter => parameter.Slot > 0)
            .Select(parameter => $"this[{Code.Number(parameter.Slot)}] = {Argument(parameter)}; ")
            .Concat(
                item.Members.Where(member => member.Initializer is not null).Select(member => $"{member.Name} = {member.Initializer}; ")
            );
        source.Line($"public {item.Name}({Parameters(item, "")}) : base({Code.Number(index)}, {value}) {{ {string.Concat(assignments)}}}");
        foreach (var parameter in item.Parameters)
            source.Line($"public {parameter.Type} {parameter.Name} => {Stored(parameter)};");
        if (item.Parameters.Count > 0)
        {
            var moves = string.Concat(item.Parameters.Select(parameter => $"{Argument(parameter)} = {parameter.Name}; "));
            source.Line($"public void Deconstruct({Parameters(item, "out ")}) {{ {moves}}}");
        }

        foreach (var member in item.Members)
        {
            source.Gap();
            source.Preface(member.Preface);
            source.Line(
                $"public {(member.IsRequired ? "required " : "")}{member.Type} {member.Name} {{ get => {Stored(member)}; init => this[{Code.Number(member.Slot)}] = value; }}"
            );
        }
    }

    static string Argument(MemberPlan parameter) => char.ToLowerInvariant(parameter.Name[0]) + parameter.Name.Substring(1);

    static string Parameters(CasePlan item, string modifier) =>
        string.Join(", ", item.Parameters.Select(parameter => $"{modifier}{parameter.Type} {Argument(parameter)}"));

    static string Stored(MemberPlan member) =>
        member.Accessor.StartsWith("Optional", StringComparison.Ordinal)
            ? $"({member.Type}?)this[{Code.Number(member.Slot)}] ?? default"
            : $"({member.Type})this[{Code.Number(member.Slot)}]";

    static string Creation(CasePlan item) =>
        $"new {item.Name}({string.Join(", ", item.Parameters.Select(MemberEmitter.Get))})"
        + (
            item.Members.Count == 0
                ? ""
                : $" {{ {string.Join(", ", item.Members.Select(member => $"{member.Name} = {MemberEmitter.Get(member)}"))} }}"
        );
}
