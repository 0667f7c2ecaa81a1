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
            $"{source.Visibility} abstract partial record {plan.Name}{(plan.IsDisposable ? " : Lib::DisposableResponse" : "")}",
            plan.Cases
        );
        source.Line($"private {plan.Name}() {{ }}");
        foreach (var item in plan.Cases)
        {
            source.Gap();
            source.Preface(item.Preface);
            if (isUnion)
                source.Line($"[Lib::JsonConverter(typeof(Lib::CaseConverter<{self}, {item.Name}>))]");
            var parameters =
                item.Parameters.Count == 0
                    ? ""
                    : $"({string.Join(", ", item.Parameters.Select(parameter => $"{parameter.Type} {parameter.Name}"))})";
            var header = $"public sealed partial record {item.Name}{parameters} : {self}";
            if (item.Members.Count == 0)
                source.Line(header + ";");
            else
                using (source.Block(header))
                    MemberEmitter.Declare(source, item.Members);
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
            $"partial record {plan.Name} : Lib::{(plan.Variants.Count > 0 ? "IUnion" : "ICases")}<{self}>",
            plan.Cases
        );
        if (plan.Variants.Count > 0)
            MemberEmitter.WriteTable(source, $"Lib::UnionSchema Lib::IUnion<{self}>.DescribeCases()", plan.Variants, plan.Settings);
        source.Gap();
        using (source.Block($"static {self} Lib::ICases<{self}>.CreateCase(int index, Lib::Slots slots) => index switch", "};"))
            for (var index = 0; index < plan.Cases.Count; index++)
                source.Line($"{(index < plan.Cases.Count - 1 ? Code.Number(index) : "_")} => {Creation(plan.Cases[index])},");

        source.Gap();
        using var split = source.Block($"static int Lib::ICases<{self}>.SplitCase({self} value, Lib::Slots slots)");
        using var choice = source.Block("switch (value)");
        for (var index = 0; index < plan.Cases.Count; index++)
        {
            var (item, number) = (plan.Cases[index], Code.Number(index));
            var moves = string.Concat(
                item.Parameters.Concat(item.Members).Select(member => MemberEmitter.Set(member, "case" + number) + " ")
            );
            source.Line($"case {item.Name} {(moves.Length > 0 ? "case" + number : "_")}: {moves}return {number};");
        }

        source.Line("default: throw new Lib::ArgumentException(\"Not one of the generated cases.\", nameof(value));");
    }

    static string Creation(CasePlan item) =>
        $"new {item.Name}({string.Join(", ", item.Parameters.Select(MemberEmitter.Get))})"
        + (
            item.Members.Count == 0
                ? ""
                : $" {{ {string.Join(", ", item.Members.Select(member => $"{member.Name} = {MemberEmitter.Get(member)}"))} }}"
        );
}
