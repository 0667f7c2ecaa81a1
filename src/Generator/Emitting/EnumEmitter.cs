using MultipartGen.Generator.Planning;

namespace MultipartGen.Generator.Emitting;

internal static class EnumEmitter
{
    public static void Declare(SourceWriter source, EnumPlan plan)
    {
        source.Gap();
        source.Preface(plan.Preface);
        source.Line($"[Lib::JsonConverter(typeof(Api::{plan.Converter}))]");
        using var type = source.Block($"{source.Visibility} enum {plan.Name}{(plan.IsInteger ? " : long" : "")}");
        foreach (var member in plan.Members)
        {
            source.Summary(member.Summary);
            source.Line(plan.IsInteger ? $"{member.Name} = {member.Value}," : $"{member.Name},");
        }
    }

    public static void Wire(SourceWriter source, EnumPlan plan)
    {
        source.Gap();
        using var type = source.Block($"internal sealed class {plan.Converter}() : Lib::CodecConverter<Api::{plan.Name}>(Codec)");
        var codec = plan.IsInteger
            ? $"IntegerEnum<Api::{plan.Name}>()"
            : $"Enum<Api::{plan.Name}>({Code.List(plan.Members.Select(member => member.Value))})";
        source.Line($"public static readonly Lib::Codec Codec = Lib::Codecs.{codec};");
    }

    public static void WriteExtensions(SourceWriter source, ApiPlan api)
    {
        if (api.Enums.Count == 0)
            return;
        source.Gap();
        source.Summary("Gives the enums' values as they are on the wire, also those that a server added after this code was generated.");
        using var type = source.Block($"{source.Visibility} static partial class {api.Name}Enums");
        foreach (var plan in api.Enums)
            source.Line(
                $"public static string ToWireValue(this Api::{plan.Name} value) => Lib::Codecs.Format(Api::{plan.Converter}.Codec, value);"
            );
    }
}
