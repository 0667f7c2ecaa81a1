using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes the expressions that describe values to the runtime: codecs, fields and bodies.</summary>
internal sealed class TableCode(ApiPlan api)
{
    // The runtime names each codec as the enum does. Naming a member of an enum is slow on .NET Framework, so it is done once.
    static readonly string[] ScalarCodecs = Array.ConvertAll(Enum.GetNames(typeof(Primitive)), name => "Lib::Codecs." + name);

    readonly string rules = TypeCode.Qualified(api.Namespace, api.Names.Rules);

    [MethodImpl(Jit.OptimizeAtOnce)]
    public string Field(FieldPlan field)
    {
        var value = field.Value;
        var settings = new Initializer();
        settings.Flag("Required", field.Required);
        settings.Flag("Nullable", value.Nullable);
        settings.Flag("TakesNull", value.TakesNull && !field.Required);
        settings.Flag("ReadOnly", value.ReadOnly);
        settings.Flag("WriteOnly", value.WriteOnly);
        // WriteOnly says so too.
        settings.Flag("Secret", value.Secret && !value.WriteOnly);
        settings.Text("Default", field.Default?.Text);
        AddChecks(ref settings, value);
        if (field.In != Location.Header)
            settings.Set("In", $"Lib::Location.{field.In}");
        settings.Set("Spelling", Spelling(field.Spelling));
        if (field.Tags is { } tags)
            settings.Set("Tags", Code.Literals(tags));
        return settings.New($"{Code.Literal(field.Name)}, {Codec(value.Type)}");
    }

    public string Body(BodyPlan body)
    {
        var settings = new Initializer();
        settings.Set("Encoding", Spelling(body.Encoding));
        settings.Flag("HasFiles", body.HasFiles);
        settings.Flag("Streams", body.Streams);
        var value = body.Root is null ? Unnamed(body.Value) : Field(new(body.Root, body.Value));
        return settings.New($"{Code.Literal(body.MediaType)}, Lib::BodyFormat.{body.Format}, {value}");
    }

    public string Response(ResponsePlan response)
    {
        var settings = new Initializer();
        if (response.Headers.Count > 0)
            settings.Set("Headers", Code.List(response.Headers.Select(Field)));
        var status = Invariant.Text(response.Status);
        return settings.New(response.Body is null ? status : $"{status}, {Body(response.Body)}");
    }

    public string? Rule(RuleId? rule) => rule is null ? null : $"{rules}.All[{Invariant.Text(rule.Index)}]";

    public string Constant(ConstantPlan constant) =>
        constant switch
        {
            TextConstant text => Code.Literal(text.Text),
            ScalarConstant scalar => Scalar(scalar),
            EmptyConstant { Type: { Collection: Collection.Map } map } =>
                $"global::System.Collections.ObjectModel.ReadOnlyDictionary<string, {TypeCode.Of(map.Item)}>.Empty",
            EmptyConstant => "[]",
            EnumConstant { Enum: var type } member =>
                $"{TypeCode.Qualified(type.ExternalNamespace ?? api.Namespace, type.Name)}.{member.Member}",
            _ => throw new ArgumentOutOfRangeException(nameof(constant)),
        };

    [MethodImpl(Jit.OptimizeAtOnce)]
    public string Codec(TypePlan type) =>
        type switch
        {
            ScalarType { MayBeQuoted: false } scalar => ScalarCodecs[(int)scalar.Primitive],
            ScalarType number => $"Lib::Codecs.NumberOrText<{TypeCode.Of(number)}>({ScalarCodecs[(int)number.Primitive]})",
            RecordType { HasSubtypes: false } => $"Lib::Codecs.Model<{TypeCode.Of(type)}>()",
            RecordType or UnionType => $"Lib::Codecs.Union<{TypeCode.Of(type)}>()",
            EnumType values => EnumCodec(values),
            CollectionType collection => CollectionCodec(collection),
            AnyType => "Lib::Codecs.Any",
            FileType file => file.WithHeaders is null ? "Lib::Codecs.File" : $"Lib::Codecs.FileWithHeaders<{TypeCode.Of(file)}>()",
            PartsType parts => parts.IsLive ? "Lib::Codecs.LiveParts" : "Lib::Codecs.Parts",
            PartReaderType => "Lib::Codecs.PartReader",
            UserType user => UserCodec(user),
            _ => throw new ArgumentOutOfRangeException(nameof(type)),
        };

    static string Scalar(ScalarConstant constant) =>
        constant.Primitive switch
        {
            Primitive.Single => constant.Text + "f",
            Primitive.Double => constant.Text + "d",
            Primitive.Decimal => constant.Text + "m",
            Primitive.Uuid => $"new Lib::Guid({Code.Literal(constant.Text)})",
            Primitive.Date => $"new Lib::DateOnly({constant.Text.Replace("-", ", ")})",
            _ => constant.Text,
        };

    string EnumCodec(EnumType type)
    {
        var name = TypeCode.Of(type);
        if (type.IsInteger)
            return $"Lib::Codecs.IntegerEnum<{name}>()";
        // The name of another spec's table of values is not known, so they are listed again.
        if (type.Name.IsExternal)
            return $"Lib::Codecs.Enum<{name}>({Code.Literals(type.Members.Select(member => member.Wire))})";
        return $"Lib::Codecs.Enum<{name}, Api::{api.Names.EnumValues}>()";
    }

    string CollectionCodec(CollectionType type)
    {
        var item = type.Item;
        return item.Nullable && item.Type.IsStruct
            ? $"Lib::Codecs.Nullable{type.Collection}<{TypeCode.Of(item.Type)}>({Unnamed(item)})"
            : $"Lib::Codecs.{type.Collection}<{TypeCode.Of(item)}>({Unnamed(item)})";
    }

    string UserCodec(UserType type)
    {
        var name = TypeCode.Of(type);
        if (type.Converter is { } converter)
            return $"Lib::Codecs.Converted<{name}>(new {Code.UserType(converter)}())";
        // Uri is the one common type that is not IParsable.
        return name == "global::System.Uri" ? "Lib::Codecs.Uri" : $"Lib::Codecs.Parsed<{name}>({Codec(type.Wire!)})";
    }

    /// <summary>An item or a body.</summary>
    string Unnamed(ValuePlan value)
    {
        var settings = new Initializer();
        settings.Flag("Nullable", value.Nullable);
        settings.Flag("Secret", value.Secret);
        AddChecks(ref settings, value);
        return settings.New(Codec(value.Type));
    }

    void AddChecks(ref Initializer settings, ValuePlan value)
    {
        if (value.Bounds is { } bounds)
            settings.Set("Limits", Bounds(bounds));
        settings.Set("Rule", Rule(value.Rule));
        if (value.Xml is { } xml)
            settings.Set("Xml", Xml(xml));
    }

    static string Bounds(BoundsPlan bounds)
    {
        var settings = new Initializer();
        foreach (var (keyword, limit) in bounds.Numbers)
            settings.Text(char.ToUpperInvariant(keyword[0]) + keyword.Substring(1), limit.Text);
        settings.Number("MinLength", bounds.MinLength);
        settings.Number("MaxLength", bounds.MaxLength);
        settings.Text("Pattern", bounds.Pattern);
        settings.Text("Format", bounds.Format);
        settings.Number("MinCount", bounds.MinCount);
        settings.Number("MaxCount", bounds.MaxCount);
        return settings.New();
    }

    static string Xml(XmlPlan xml)
    {
        var settings = new Initializer();
        settings.Text("Name", xml.Name);
        settings.Text("Namespace", xml.Namespace);
        settings.Text("Prefix", xml.Prefix);
        settings.Flag("Attribute", xml.Attribute);
        settings.Flag("Wrapped", xml.Wrapped);
        settings.Flag("Text", xml.Text);
        settings.Flag("CData", xml.CData);
        return settings.New();
    }

    static string? Spelling(EncodingPlan? encoding)
    {
        if (encoding is null)
            return null;
        var settings = new Initializer();
        settings.Text("Name", encoding.Name);
        if (encoding.ContentTypes.Count > 0)
            settings.Set("ContentTypes", Code.Literals(encoding.ContentTypes));
        settings.Flag("AllowReserved", encoding.AllowReserved);
        if (encoding.Parts.Count > 0)
            settings.Set("Parts", Code.List(encoding.Parts.Select(part => Spelling(part)!)));
        settings.Set("Items", Spelling(encoding.Items));
        if (encoding.Style == Style.None)
            return settings.New();
        return settings.New($"Lib::Style.{encoding.Style}{(encoding.Explode ? ", explode: true" : "")}");
    }
}
