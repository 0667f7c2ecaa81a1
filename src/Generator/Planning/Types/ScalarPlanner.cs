using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Plans booleans, numbers, strings, files and enums.</summary>
internal sealed class ScalarPlanner(EnumPlanner enums, RuleBook rules)
{
    public static ValuePlan File(Shape shape) => ValuePlan.File with { Bounds = Bounds.Of(shape, Kind.File) };

    public static ScalarType TypeOf(Shape shape, Kind kind) => new(Primitives.Of(kind, FormatOf(shape)), OwnKinds.IsNumberOrText(shape));

    public ValuePlan Plan(Shape shape, Classification found, Site site)
    {
        if (found.Kind == Kind.File)
            return File(shape);
        var value = found.Kind == Kind.Enum ? enums.Plan(shape, found.Choice, site) : Plain(shape, found.Kind);
        var isNumber = found.Kind is Kind.Integer or Kind.Number || shape.DeclaredTypes == JsonTypes.Integer;
        return value with { Bounds = Bounds.Of(shape, isNumber ? Kind.Number : found.Kind), Rule = RuleOf(shape, found, isNumber) };
    }

    static ValuePlan Plain(Shape shape, Kind kind)
    {
        var type = TypeOf(shape, kind);
        return new(type) { Constant = shape.Enum is [{ Type: JsonTypes.String } only] ? type.ConstantFor(only.Text) : null };
    }

    static string? FormatOf(Shape shape)
    {
        var encoding = shape.Outermost(part => part.ContentEncoding)?.ToLowerInvariant();
        return encoding is "base64" or "base64url" ? encoding : shape.Format;
    }

    /// <summary>A rule for all that neither the type nor its bounds check.</summary>
    RuleId? RuleOf(Shape shape, Classification found, bool isNumber)
    {
        var bounded = isNumber ? Bounds.NumbersOwner(shape) : Bounds.PatternOwner(shape);
        return rules.For(shape, Unchecked);

        Keywords Unchecked(Schema part)
        {
            var keywords = part == found.Choice?.Owner ? Keywords.Logic : Keywords.Applicators;
            if (found.Kind != Kind.Enum)
                keywords |= Keywords.Enum;
            if (part != bounded)
                keywords |= isNumber ? Keywords.Bounds : Keywords.Pattern;
            return keywords;
        }
    }
}
