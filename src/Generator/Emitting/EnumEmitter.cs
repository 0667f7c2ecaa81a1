using MultipartGen.Generator.Planning;

namespace MultipartGen.Generator.Emitting;

internal static class EnumEmitter
{
    public static void Declare(SourceWriter source, EnumPlan plan, ApiPlan api)
    {
        source.Gap();
        source.Preface(plan.Preface);
        var converter = plan.IsInteger ? $"IntegerEnumConverter<{plan.Name}>" : $"EnumConverter<{plan.Name}, {api.Name}EnumValues>";
        source.Line($"[Lib::JsonConverter(typeof(Lib::{converter}))]");
        using var type = source.Block($"{source.Visibility} enum {plan.Name}{(plan.IsInteger ? " : long" : "")}");
        foreach (var member in plan.Members)
        {
            source.Summary(member.Summary);
            source.Line(plan.IsInteger ? $"{member.Name} = {member.Value}," : $"{member.Name},");
        }
    }

    public static void WriteValues(SourceWriter source, ApiPlan api)
    {
        var enums = api.Enums.Where(plan => !plan.IsInteger).ToList();
        if (enums.Count == 0)
            return;
        source.Gap();
        source.Summary("The enums' values as they are on the wire, in the order of their members.");
        source.Line("[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]");
        using var type = source.Block($"{source.Visibility} abstract class {api.Name}EnumValues : Lib::IEnumValues");
        source.Line("static global::System.ReadOnlySpan<byte> Lib::IEnumValues.Describe() => \"\"\"");
        DataEmitter.WriteJson(
            source,
            "{}",
            enums.ConvertAll(plan => $"{Code.JsonString(plan.Name)}: {Code.List(plan.Members.Select(member => member.Value))}"),
            ";"
        );
    }

    public static void WriteExtensions(SourceWriter source, EnumExtensionsPlan extensions, ApiPlan api)
    {
        source.Gap();
        source.Summary("Gives the enums' values as they are on the wire, also those that a server added after this code was generated.");
        using var type = source.Block($"{source.Visibility} static partial class {extensions.Name}");
        foreach (var plan in extensions.Enums)
        {
            var call = plan.IsInteger ? "Format(Lib::Codecs.Int64, (long)value)" : $"FormatEnum<{plan.Name}, {api.Name}EnumValues>(value)";
            source.Line($"public static string ToWireValue(this {plan.Name} value) => Lib::Codecs.{call};");
        }
    }
}
