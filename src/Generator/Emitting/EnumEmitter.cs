using MultipartGen.Generator.Common;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes enums, the table of their wire values, and their extension methods.</summary>
internal static class EnumEmitter
{
    public static void Declare(SourceWriter source, EnumPlan plan, ApiPlan api)
    {
        var isInteger = plan.Type.IsInteger;
        var converter = isInteger ? $"IntegerEnumConverter<{plan.Name}>" : $"EnumConverter<{plan.Name}, {api.Names.EnumValues}>";
        source.Gap();
        source.Preface(plan.Preface);
        source.Line($"[Lib::JsonConverter(typeof(Lib::{converter}))]");
        using var type = source.Block($"{source.Visibility} enum {plan.Name}{(isInteger ? " : long" : "")}");
        foreach (var member in plan.Type.Members)
        {
            source.Summary(member.Summary);
            source.Line(member.Number is { } number ? $"{member.Name} = {Invariant.Text(number)}," : $"{member.Name},");
        }
    }

    public static void WriteValues(SourceWriter source, ApiPlan api)
    {
        var enums = api.Enums.Where(plan => !plan.Type.IsInteger).ToList();
        if (enums.Count == 0)
            return;
        source.Gap();
        source.Summary("The enums' values as they are on the wire, in the order of their members.");
        source.Line("[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]");
        using var type = source.Block($"{source.Visibility} abstract class {api.Names.EnumValues} : Lib::IEnumValues");
        source.Line("static global::System.ReadOnlySpan<byte> Lib::IEnumValues.Describe() => \"\"\"");
        DataEmitter.WriteJson(source, "{}", enums.ConvertAll(Entry), ";");
    }

    public static void WriteExtensions(SourceWriter source, EnumExtensionsPlan extensions, ApiPlan api)
    {
        source.Gap();
        source.Summary("Gives the enums' values as they are on the wire, also those that a server added after this code was generated.");
        using var type = source.Block($"{source.Visibility} static partial class {extensions.Name}");
        foreach (var plan in extensions.Enums)
        {
            var call = plan.Type.IsInteger
                ? "Format(Lib::Codecs.Int64, (long)value)"
                : $"FormatEnum<{plan.Name}, {api.Names.EnumValues}>(value)";
            source.Line($"public static string ToWireValue(this {plan.Name} value) => Lib::Codecs.{call};");
        }
    }

    static string Entry(EnumPlan plan) =>
        $"{Code.JsonString(plan.Name)}: {Code.List(plan.Type.Members.Select(member => Code.JsonString(member.Wire)))}";
}
