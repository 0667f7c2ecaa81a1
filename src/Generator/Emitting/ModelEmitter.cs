using MultipartGen.Generator.Common;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes records and typed file parts.</summary>
internal static class ModelEmitter
{
    public static void Declare(SourceWriter source, ModelPlan model)
    {
        source.Gap();
        source.Preface(model.Preface);
        if (model.FileSlot is null)
            source.Line($"[Lib::JsonConverter(typeof(Lib::{(model.Subtypes is null ? "Model" : "Union")}Converter<Api::{model.Name}>))]");
        using var type = source.Block($"{source.Visibility} {Head(model)}");
        if (model.Tag is { } tag)
            source.Line($"public {model.Name}() => {tag.Member} = {source.Tables.Constant(tag.Value)};");
        MemberEmitter.Declare(source, model.Members);
    }

    public static void Wire(SourceWriter source, ModelPlan model)
    {
        var self = "Api::" + model.Name;
        var contracts = model.Subtypes is null ? $"Lib::IModel<{self}>" : $"Lib::IModel<{self}>, Lib::IUnion<{self}>";
        source.Gap();
        using var type = source.Block($"partial {(model.FileSlot is null ? "record" : "class")} {model.Name} : {contracts}");
        TableEmitter.WriteObject(source, self, model.Table);
        if (model.FileSlot is { } slot)
        {
            MemberEmitter.WriteRow(source, self, model.Members, $"slots.Get<Lib::FilePart>({Invariant.Text(slot)})");
            return;
        }

        MemberEmitter.WriteRow(source, self, model.Members);
        SecretEmitter.WritePrintMembers(source, model.Name, PrintModifiers(model), model.Members);
        if (model.Subtypes is { } subtypes)
            WriteSubtypes(source, self, subtypes);
    }

    static string Head(ModelPlan model)
    {
        if (model.FileSlot is not null)
            return $"sealed partial class {model.Name}(Lib::FilePart file) : Lib::FilePart(file)";
        var head = model.Subtypes is null ? $"sealed partial record {model.Name}" : $"partial record {model.Name}";
        return model.Base is null ? head : $"{head} : {TypeCode.Of(model.Base)}";
    }

    static string PrintModifiers(ModelPlan model)
    {
        if (model.Base is not null)
            return "protected override";
        return model.Subtypes is null ? "private" : "protected virtual";
    }

    static void WriteSubtypes(SourceWriter source, string self, UnionTable subtypes)
    {
        TableEmitter.WriteUnion(source, self, subtypes);
        source.Gap();
        source.Line(
            $"static {self} Lib::ICases<{self}>.CreateCase(int index, Lib::Slots slots) => ({self})slots.GetObject({Invariant.Text(CaseRow.Value)});"
        );
        source.Gap();
        using var choice = source.Block($"static int Lib::IUnion<{self}>.SubtypeOf({self} value) => value switch", "};");
        var last = subtypes.Variants.Count - 1;
        for (var index = 0; index < last; index++)
            source.Line($"{TypeCode.Of(subtypes.Variants[index].Value.Type)} _ => {Invariant.Text(index)},");
        source.Line($"_ => {Invariant.Text(last)},");
    }
}
