using System.Runtime.CompilerServices;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>A C# type and its codec, with all that the schema asks of a value at one place.</summary>
internal sealed record Value(Kind Kind, string Type, string Codec, bool IsStruct = false)
{
    public static readonly Value Any = new(Kind.Any, "Lib::JsonElement", "Lib::Codecs.Any", IsStruct: true);
    public static readonly Value Text = new(Kind.String, "string", "Lib::Codecs.String");
    public static readonly Value File = new(Kind.File, "Lib::FilePart", "Lib::Codecs.File");

    public bool Nullable { get; init; }
    public string? Limits { get; init; }
    public string? Rule { get; init; }
    public string? Default { get; init; }
    public string? Xml { get; init; }
    public bool ReadOnly { get; init; }
    public bool WriteOnly { get; init; }
    public bool Secret { get; init; }

    /// <summary>Whether the type is the user's, of which nothing else is known.</summary>
    public bool IsCustom { get; init; }

    /// <summary>The only value that it can have, as C#.</summary>
    public string? Constant { get; init; }

    /// <summary>For an enum, gives the member that has a wire value.</summary>
    public Func<string, string?>? MemberFor { get; init; }

    public bool IsScalar => Kind is not (Kind.Any or Kind.Array or Kind.Object or Kind.Union);

    /// <summary>For a list, the kind of its items.</summary>
    public Kind? ItemKind { get; init; }

    public bool IsFiles => (ItemKind ?? Kind) == Kind.File;

    public string NullableType => Nullable ? Type + "?" : Type;

    /// <summary>The expression that describes the value to the runtime.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public string Field(string? name = null, bool required = false, params string?[] more) =>
        Code.New(
            name is null ? Codec : $"{Code.Literal(name)}, {Codec}",
            [
                Code.Flag("Required", required),
                Code.Flag("Nullable", Nullable),
                Code.Flag("ReadOnly", ReadOnly && name is not null),
                Code.Flag("WriteOnly", WriteOnly && name is not null),
                Code.Flag("Secret", Secret && !(WriteOnly && name is not null)),
                Code.Text("Default", required || name is null ? null : Default),
                Code.Setting("Limits", Limits),
                Code.Setting("Rule", Rule),
                Code.Setting("Xml", Xml),
                .. more,
            ]
        );

    /// <summary>A property for the value: T, T?, or Optional where absent and null differ.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public MemberPlan Member(string name, int slot, bool required, Preface? preface = null)
    {
        preface ??= Preface.None;
        if (!required && Nullable)
            return new(name, $"Lib::Optional<{Type}?>", slot, IsStruct ? "OptionalNullable" : "Optional", IsStruct ? Type : Type + "?")
            {
                Preface = preface,
                IsSecret = Secret,
            };
        var isAlways = required && !Nullable;
        var (type, nullable) = isAlways ? (Type, "") : (Type + "?", "Nullable");
        var (accessor, slotType) = Type switch
        {
            _ when IsCustom => ("", type),
            "string" => ("String", null),
            "bool" => (nullable + "Boolean", null),
            "long" => (nullable + "Int64", null),
            "Lib::DateTimeOffset" => (nullable + "DateTime", null),
            _ when IsStruct => (nullable, Type),
            _ => ("Object", type),
        };
        return new(name, type, slot, accessor, slotType)
        {
            Preface = preface,
            IsSecret = Secret,
            IsRequired = required && (Nullable || Constant is null),
            Initializer = isAlways ? Constant : null,
        };
    }

    /// <summary>The codec of a List, a Map or a Sequence of this value.</summary>
    public string CodecOf(string collection) =>
        Nullable && IsStruct
            ? $"Lib::Codecs.Nullable{collection}<{Type}>({Field()})"
            : $"Lib::Codecs.{collection}<{NullableType}>({Field()})";

    public Value InList() => new(Kind.Array, $"Lib::IReadOnlyList<{NullableType}>", CodecOf("List")) { ItemKind = Kind };

    public Value InMap() => new(Kind.Object, $"Lib::IReadOnlyDictionary<string, {NullableType}>", CodecOf("Map"));

    /// <summary>The C# for a string of the wire, if this type has one.</summary>
    public string? Expression(string wire) => Type == "string" ? Code.Literal(wire) : MemberFor?.Invoke(wire);

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static Preface PrefaceOf(Shape shape, IReadOnlyList<Schema> own)
    {
        var (isDeprecated, attributes) = (false, default(EquatableArray<string>));
        for (var index = 0; index < own.Count; index++)
        {
            var schema = own[index];
            isDeprecated |= schema.Deprecated;
            if (schema.Extensions.Attributes.Count > 0)
                attributes = [.. attributes, .. schema.Extensions.Attributes.Select(Code.UserType)];
        }

        var summary = shape.Outermost(part => string.IsNullOrWhiteSpace(part.Description) ? null : part.Description)
            ?? shape.Outermost(part => part.ComponentName is null ? null : part.Title);
        return summary is null && !isDeprecated && attributes.Count == 0 ? Preface.None : new(summary, isDeprecated, attributes);
    }
}
