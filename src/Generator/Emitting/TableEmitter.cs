using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes the methods that describe a model, a union or an operation to the runtime.</summary>
internal static class TableEmitter
{
    public static void WriteObject(SourceWriter source, string self, ObjectTable table)
    {
        var settings = new Initializer();
        if (table.Additional is { } map)
            settings.Set("Additional", source.Tables.Codec(map));
        settings.Flag("Closed", table.Closed);
        settings.Flag("StreamsFiles", table.StreamsFiles);
        settings.Set("Rule", source.Tables.Rule(table.Rule));
        WriteFields(source, $"Lib::ObjectSchema Lib::IModel<{self}>.Describe()", table.Fields, settings);
    }

    public static void WriteUnion(SourceWriter source, string self, UnionTable table)
    {
        var settings = new Initializer();
        settings.Flag("Exclusive", table.Exclusive);
        settings.Text("Discriminator", table.Discriminator);
        settings.Text("Hint", table.Hint);
        settings.Number("Fallback", table.Fallback);
        WriteFields(source, $"Lib::UnionSchema Lib::IUnion<{self}>.DescribeCases()", table.Variants, settings);
    }

    public static void WriteOperation(SourceWriter source, OperationPlan operation)
    {
        var table = operation.Table;
        var arguments = $"{Code.Literal(table.Id)}, {Code.Literal(table.Method)}, {Code.Literal(table.Path)}";
        using var method = source.Block(
            $"static Lib::Operation Lib::IRequest<Api::{operation.Request.Name}>.Describe() => new({arguments})",
            "};"
        );
        if (table.Tags.Count > 0)
            source.Line($"Tags = {Code.Literals(table.Tags)},");
        if (table.BodyRequired)
            source.Line("BodyRequired = true,");
        if (operation.Body is { } cases)
            source.Line($"BodyCases = Lib::Cases.Of<Api::{cases.Name}>(),");
        if (table.IsOutbound)
            source.Line("IsOutbound = true,");
        WriteList(source, "Parameters", table.Parameters, source.Tables.Field);
        WriteList(source, "Body", table.Body, source.Tables.Body);
        WriteList(source, "Responses", table.Responses, source.Tables.Response);
        WriteList(source, "Security", table.Security, all => Code.List(all.Select(Requirement)));
    }

    static string Requirement(RequirementPlan plan) =>
        $"new({Code.Literal(plan.Scheme)}, Lib::CredentialKind.{plan.Kind}, {Code.Literal(plan.Key)}, {Code.Literals(plan.Scopes)})";

    [MethodImpl(Jit.OptimizeAtOnce)]
    static void WriteFields(SourceWriter source, string signature, EquatableArray<FieldPlan> fields, Initializer settings)
    {
        source.Gap();
        using var list = source.Block($"static {signature} => new(", $"]){settings.Braces};", "[");
        foreach (var field in fields)
            source.Line(source.Tables.Field(field) + ",");
    }

    static void WriteList<T>(SourceWriter source, string property, EquatableArray<T> items, Func<T, string> write)
    {
        if (items.Count == 1)
            source.Line($"{property} = [{write(items[0])}],");
        if (items.Count < 2)
            return;
        using var list = source.Block($"{property} =", "],", "[");
        foreach (var item in items)
            source.Line(write(item) + ",");
    }
}
