using MultipartGen.Generator.Planning;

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
        using var type = source.Block(
            model.FileSlot is null
                ? $"{source.Visibility} {(model.Subtypes is null ? "sealed " : "")}partial record {model.Name}{(model.Base is null ? "" : " : " + model.Base)}"
                : $"{source.Visibility} sealed partial class {model.Name}(Lib::FilePart file) : Lib::FilePart(file)"
        );
        if (model.Tagging is not null)
            source.Line($"public {model.Name}() => {model.Tagging};");
        MemberEmitter.Declare(source, model.Members);
    }

    public static void Wire(SourceWriter source, ModelPlan model)
    {
        var self = "Api::" + model.Name;
        source.Gap();
        using var type = source.Block(
            $"partial {(model.FileSlot is null ? "record" : "class")} {model.Name} : Lib::IModel<{self}>{(model.Subtypes is null ? "" : $", Lib::IUnion<{self}>")}"
        );
        MemberEmitter.WriteTable(source, $"Lib::ObjectSchema Lib::IModel<{self}>.Describe()", model.Fields, model.Settings);
        MemberEmitter.WriteRow(
            source,
            model.Name,
            model.Members,
            model.FileSlot is { } slot ? $"slots.Get<Lib::FilePart>({Code.Number(slot)})" : ""
        );
        if (model.FileSlot is null)
            SecretEmitter.WritePrintMembers(source, model.Name, PrintModifiers(model), model.Members);
        if (model.Subtypes is not { } subtypes)
            return;

        MemberEmitter.WriteTable(source, $"Lib::UnionSchema Lib::IUnion<{self}>.DescribeCases()", subtypes.Variants, subtypes.Settings);
        source.Gap();
        source.Line($"static {self} Lib::ICases<{self}>.CreateCase(int index, Lib::Slots slots) => ({self})slots.GetObject(0);");
        source.Gap();
        using var choice = source.Block($"static int Lib::IUnion<{self}>.SubtypeOf({self} value) => value switch", "};");
        for (var index = 0; index < subtypes.Cases.Count; index++)
            source.Line($"{(index < subtypes.Cases.Count - 1 ? subtypes.Cases[index].Name + " _" : "_")} => {Code.Number(index)},");
    }

    static string PrintModifiers(ModelPlan model)
    {
        if (model.Base is not null)
            return "protected override";
        return model.Subtypes is null ? "private" : "protected virtual";
    }
}
