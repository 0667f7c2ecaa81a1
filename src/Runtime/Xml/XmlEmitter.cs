using System.Xml;

namespace MultipartGen.Xml;

/// <summary>Writes the XML that <see cref="XmlBinder"/> reads.</summary>
readonly struct XmlEmitter(XmlWriter writer, CodecContext context)
{
    static readonly XmlWriterSettings Settings = new() { OmitXmlDeclaration = true, NewLineHandling = NewLineHandling.Entitize };

    public static void Write(ByteBuffer output, Field field, in Slot value, CodecContext context)
    {
        var text = new StringBuilder();
        using (var writer = XmlWriter.Create(text, Settings))
            new XmlEmitter(writer, context).WriteElement(field, field.Name.Length > 0 ? field.Name : "root", value);
        output.Append(text.ToString());
    }

    void WriteElement(Field field, string fallbackName, in Slot value)
    {
        var name = XmlName.LocalName(field, fallbackName);
        writer.WriteStartElement(field.Xml?.Namespace is null ? null : field.Xml.Prefix, name, field.Xml?.Namespace);
        if (value.HasValue)
            WriteContent(field, XmlConvert.DecodeName(name), value, null);
        else
            writer.WriteAttributeString("xsi", "nil", XmlName.InstanceNamespace, "true");
        writer.WriteEndElement();
    }

    void WriteContent(Field field, string name, in Slot value, (string Name, string Value)? tag)
    {
        switch (field.Codec)
        {
            case ScalarCodec scalar:
                writer.WriteString(scalar.Format(value));
                break;
            case ListCodec list:
                WriteItems(list, name, value);
                break;
            case ObjectCodec model:
                WriteMembers(model, value, tag);
                break;
            case UnionCodec union:
                var variant = union.Unwrap(value, out var inside);
                WriteContent(variant, name, inside, union.TagOf(variant));
                break;
            default:
                WriteAny(JsonText.ToElement(field.Codec, value));
                break;
        }
    }

    void WriteItems(ListCodec list, string name, in Slot value)
    {
        for (var index = 0; index < list.Count(value); index++)
            WriteElement(list.Items, name, list.ItemAt(value, index));
    }

    void WriteMembers(ObjectCodec model, in Slot value, (string Name, string Value)? tag)
    {
        var row = context.Push(model.SlotCount);
        model.Split(value.Reference!, row);
        var fields = model.Schema.Fields.All;
        for (var index = 0; index < fields.Length; index++)
        {
            if (
                fields[index] is { Xml: { Attribute: true } xml } field
                && row[index].HasValue
                && field.IsWritten(row[index], context.Mode.Direction)
            )
                writer.WriteAttributeString(
                    xml.Namespace is null ? null : xml.Prefix,
                    XmlName.LocalName(field, field.Name),
                    xml.Namespace,
                    TextOf(field, row[index])
                );
        }

        if (tag is var (key, text) && !model.Writes(row, key, context.Mode.Direction))
            writer.WriteElementString(XmlConvert.EncodeLocalName(key), text);
        for (var index = 0; index < fields.Length; index++)
        {
            if (
                fields[index] is { Xml: not { Attribute: true } } field
                && row[index].State != SlotState.Absent
                && field.IsWritten(row[index], context.Mode.Direction)
            )
                WriteMember(field, field.Name, row[index]);
        }

        foreach (var (name, other) in model.OtherMembers(row))
            WriteMember(model.Others.Values, name, other);
        context.Pop(row);
    }

    void WriteMember(Field field, string name, in Slot value)
    {
        if (field.Xml is not { Text: true } && !XmlName.IsUnwrapped(field))
            WriteElement(field, name, value);
        else if (!value.HasValue)
            return;
        else if (field.Xml is { CData: true })
            writer.WriteCData(TextOf(field, value));
        else if (field.Xml is { Text: true })
            writer.WriteString(TextOf(field, value));
        else
            WriteItems((ListCodec)field.Codec, name, value);
    }

    void WriteAny(JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.Array)
            WriteAny("item", value);
        else if (value.ValueKind != JsonValueKind.Object)
            writer.WriteString(TextOf(value));
        else
            foreach (var member in value.EnumerateObject())
                WriteAny(member.Name, member.Value);
    }

    void WriteAny(string name, JsonElement value)
    {
        foreach (var item in value.ValueKind == JsonValueKind.Array ? value.EnumerateArray().ToArray() : [value])
        {
            writer.WriteStartElement(XmlName.LocalName(MapCodec.Untyped.Values, name));
            WriteAny(item);
            writer.WriteEndElement();
        }
    }

    static string TextOf(Field field, in Slot value) =>
        field.Codec is ScalarCodec scalar ? scalar.Format(value) : TextOf(JsonText.ToElement(field.Codec, value));

    static string TextOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.GetString()!,
            JsonValueKind.Null => "",
            _ => value.GetRawText(),
        };
}
