using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>Plans booleans, numbers, strings, files, enums and the user's own types. A new format is a new line in <see cref="Plain"/>.</summary>
internal sealed class ScalarPlanner(TypePlanner types)
{
    public List<EnumPlan> Enums { get; } = [];

    public Value Plan(Shape shape, Class found, Site site)
    {
        if (found.Kind == Kind.File)
            return Value.File with { Limits = Limits.Of(shape, Kind.File) };
        var value = found.Kind == Kind.Enum ? Enum(shape, found.Choice, site) : Plain(shape, found.Kind);
        var isNumber = found.Kind is Kind.Integer or Kind.Number || shape.DeclaredTypes == JsonTypes.Integer;
        var (bounded, matched) = (Limits.BoundsOwner(shape), Limits.PatternOwner(shape));
        var values = found.Kind == Kind.Enum ? null : shape.Enum;
        return value with
        {
            Limits = Limits.Of(shape, isNumber ? Kind.Number : found.Kind),
            Constant = value.Constant ?? (values is [{ Type: JsonTypes.String } only] ? value.Expression(only.Text) : null),
            Rule = types.Rules.For(shape, part => (part == found.Choice?.Owner ? Keywords.Logic : Keywords.Applicators)
                | (found.Kind == Kind.Enum ? Keywords.None : Keywords.Enum)
                | (
                    isNumber
                        ? part == bounded
                            ? Keywords.None
                            : Keywords.Bounds
                        : part == matched
                            ? Keywords.None
                            : Keywords.Pattern
                )),
        };
    }

    /// <summary>The user's own type, if an extension or a mapping gives one.</summary>
    public Value? Custom(Shape shape, Class found)
    {
        var mappings = types.Settings.TypeMappings;
        var owner = shape.Outermost(part =>
            part.Extensions.Type is not null || (part.ComponentName is { } name && mappings.ContainsKey(name)) ? part : null
        );
        // A schema that extends a mapped one is a type of its own.
        if (
            owner is not null
            && found.Kind == Kind.Object
            && shape.Parts.Any(part => part.Properties.Count > 0 && !types.Shapes.Of(owner).Parts.Contains(part))
        )
            return null;
        string?[]? names =
            owner?.Extensions.Type is { } given ? [given, owner.Extensions.Converter]
            : owner is not null ? mappings[owner.ComponentName!].Split('/')
            : mappings.Count > 0 && mappings.TryGetValue("format:" + shape.Format, out var mapped) ? mapped.Split('/')
            : null;
        if (names is null)
            return null;

        var type = Code.UserType(names[0]!);
        if (names is [_, { } converter])
            return new(Kind.Any, type, $"Lib::Codecs.Converted<{type}>(new {Code.UserType(converter)}())")
            {
                IsCustom = true,
                Rule = types.Untyped(shape).Rule,
            };
        if (found.Kind is not (Kind.Boolean or Kind.Integer or Kind.Number or Kind.String or Kind.Enum))
        {
            types.Problems.Add(
                Problems.InvalidExtension,
                (owner ?? shape.Parts[0]).At,
                $"{names[0]} stands for a schema that is no scalar, so it needs a JsonConverter. Name one in x-multipartgen-converter, or after a slash in TypeMappings."
            );
            return null;
        }

        var kind =
            found.Kind != Kind.Enum ? found.Kind
            : shape.DeclaredTypes == JsonTypes.Integer ? Kind.Integer
            : Kind.String;
        var wire = kind == Kind.String ? Value.Text : Plain(shape, kind);
        var codec = type == "global::System.Uri" ? "Lib::Codecs.Uri" : $"Lib::Codecs.Parsed<{type}>({wire.Codec})";
        return new(kind, type, codec)
        {
            IsCustom = true,
            Limits = Limits.Of(shape, kind),
            Rule = types.Rules.For(shape, _ => Keywords.Enum | Keywords.Applicators),
        };
    }

    static Value Plain(Shape shape, Kind kind)
    {
        var (type, codec) = (
            kind,
            shape.Outermost(part => part.ContentEncoding)?.ToLowerInvariant() is ("base64" or "base64url") and var encoding
                ? encoding
                : shape.Format
        ) switch
        {
            (Kind.Boolean, _) => ("bool", "Boolean"),
            (Kind.Integer, "int32") => ("int", "Int32"),
            (Kind.Integer, "uint64") => ("ulong", "UInt64"),
            (Kind.Integer, _) => ("long", "Int64"),
            (Kind.Number, "float") => ("float", "Single"),
            (Kind.Number, "decimal") => ("decimal", "Decimal"),
            (Kind.Number, _) => ("double", "Double"),
            (_, "uuid") => ("Lib::Guid", "Uuid"),
            (_, "date") => ("Lib::DateOnly", "Date"),
            (_, "date-time") => ("Lib::DateTimeOffset", "DateTime"),
            (_, "byte" or "base64") => ("byte[]", "Bytes"),
            (_, "base64url") => ("byte[]", "UrlSafeBytes"),
            _ => ("string", "String"),
        };
        codec = Classifier.IsNumberOrText(shape) ? $"Lib::Codecs.NumberOrText<{type}>(Lib::Codecs.{codec})" : "Lib::Codecs." + codec;
        return new(kind, type, codec, IsStruct: type is not ("string" or "byte[]"));
    }

    Value Enum(Shape shape, Choice? choice, Site site) =>
        types.Named(Kind.Enum, shape, part => part.Enum is not null || part == choice?.Owner, site, name => Enum(name, shape, choice));

    Value Enum(TypeName name, Shape shape, Choice? choice)
    {
        var isInteger =
            choice is null && shape.DeclaredTypes != JsonTypes.String && shape.Enum!.Exists(value => value.Type == JsonTypes.Integer);
        var seen = new HashSet<string>();
        var values = (choice?.Branches.SelectMany(Titled) ?? shape.Enum!)
            .Where(value => value.Type != JsonTypes.Null && seen.Add(value.Text))
            .ToList();
        var members = NameScope
            .Of()
            .ClaimAll(
                values,
                value => Identifiers.Member(value.Name ?? value.Text),
                (value, _) =>
                    value.Name is null && value.Text.Any(letter => !char.IsLetterOrDigit(letter)) ? Identifiers.Spelled(value.Text) : null
            );
        if (!name.IsExternal)
        {
            var own = shape.Parts.Where(part => part.Enum is not null || part == choice?.Owner).ToList();
            var planned = values.Select(
                (value, index) =>
                    new EnumMemberPlan(members[index], isInteger ? value.Json : Code.JsonString(value.Text), value.Description)
            );
            var preface = Value.PrefaceOf(new(own, null), own.FindAll(part => part.ComponentName is not null));
            Enums.Add(new(name.Name, preface, isInteger, planned.ToEquatableArray()));
        }

        // The name of another spec's table of values is not known, so they are listed again.
        var codec =
            isInteger ? $"Lib::Codecs.IntegerEnum<{name.Reference}>()"
            : name.IsExternal ? $"Lib::Codecs.Enum<{name.Reference}>({Code.Literals(values.Select(value => value.Text))})"
            : $"Lib::Codecs.Enum<{name.Reference}, Api::{types.Settings.Name}EnumValues>()";
        var qualified = name.IsExternal ? name.Reference : types.Names.Qualified(name.Name);
        return new(Kind.Enum, name.Reference, codec, IsStruct: true)
        {
            MemberFor = wire =>
                values.FindIndex(value => value.Text == wire) is >= 0 and var index ? $"{qualified}.{members[index]}" : null,
            Constant = values.Count == 1 ? $"{qualified}.{members[0]}" : null,
        };
    }

    IEnumerable<Constant> Titled(Schema branch) =>
        types
            .Shapes.Of(branch)
            .Enum!.Select(value =>
                value with
                {
                    Name = value.Name ?? branch.Extensions.Name,
                    Description = branch.Description ?? branch.Title,
                }
            );
}
