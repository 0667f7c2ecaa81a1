using System.Xml;

namespace MultipartGen.Xml;

/// <summary>Reads XML by the same fields and scalar parsers as every other format.</summary>
readonly struct XmlBinder(CodecContext context)
{
    /// <summary>The encoding that a document's own declaration names. XmlReader would know only a few.</summary>
    public static string? DeclaredCharset(ReadOnlySpan<byte> xml)
    {
        var declaration = xml.StartsWith("<?xml "u8) && xml.IndexOf("?>"u8) is >= 0 and var end ? xml[..end] : default;
        var rest = declaration.IndexOf("encoding"u8) is >= 0 and var start
            ? declaration[(start + "encoding".Length)..].TrimStart(" \t\r\n=\"'"u8)
            : default;
        var name = rest.IndexOfAny((byte)'"', (byte)'\'') is > 0 and var length ? Utf8Text.Excerpt(rest[..length]) : null;
        // XML that was made as a .NET string says UTF-16, which it is not if the declaration reads as ASCII.
        return string.Equals(name, "utf-16", StringComparison.OrdinalIgnoreCase) ? null : name;
    }

    public static bool Read(string xml, Field field, ref Slot slot, CodecContext context)
    {
        if (new XmlLoader(context).Load(xml) is not { } root)
        {
            context.IsMalformed = true;
            return false;
        }

        return new XmlBinder(context).Bind(field, root, ref slot)
            && (slot.State != SlotState.Absent || context.Fail($"Expected {field.Codec.Expected}, but the element is empty."));
    }

    bool Bind(Field field, XmlItem element, ref Slot slot)
    {
        context.Spend(1);
        if (element.IsNil)
        {
            slot = field.ReadsNull ? Slot.Null : default;
            return field.ReadsNull || Tolerance.Overlooks(context) || context.Fail($"Expected {field.Codec.Expected}, but got nil.");
        }

        var binder = this;
        return field.Codec switch
        {
            ScalarCodec when element.HasElements => context.Fail($"Expected {field.Codec.Expected}, but got elements."),
            ScalarCodec => BindText(field, element.Text, ref slot),
            ListCodec list => BindItems(list, field, element.Elements, ref slot),
            ObjectCodec model => BindObject(model, field, element, ref slot),
            UnionCodec union => union.Choose(
                element,
                TagOf(union, element),
                Candidates(union, element),
                isText: !element.HasElements,
                (Field variant, ref Slot value) => binder.Bind(variant, element, ref value),
                ref slot,
                context,
                variant => CountNamed(variant.Codec, element, [])
            ),
            _ => BindAny(field, element, ref slot),
        } && field.CheckRule(slot, context);
    }

    bool BindText(Field field, string value, ref Slot slot)
    {
        if (field.Codec is not ScalarCodec scalar)
            return BindAny(field, new XmlItem("text", "", value), ref slot);
        return TextValues.Read(scalar, Encoding.UTF8.GetBytes(value), field, ref slot, context);
    }

    /// <summary>How many of an element's children and attributes a variant has members for.</summary>
    static int CountNamed(Codec variant, XmlItem element, HashSet<Codec> seen)
    {
        if (variant is UnionCodec union && seen.Add(union))
            return union.Variants.Select(inner => CountNamed(inner.Codec, element, seen)).DefaultIfEmpty().Max();
        if (variant is not ObjectCodec model)
            return 0;
        var names = model.Schema.Fields.All.Select(ElementName).ToHashSet();
        return names.Intersect(element.Attributes.Concat(element.Elements).Select(child => child.LocalName)).Count();
    }

    static string ElementName(Field member) =>
        XmlName.LocalName(XmlName.IsUnwrapped(member) ? ((ListCodec)member.Codec).Items : member, member.Name);

    /// <summary>Any text is a string, so that is tried last, but for variants that would not keep the text.</summary>
    IEnumerable<int> Candidates(UnionCodec union, XmlItem element)
    {
        var standings = new int[union.Variants.Length];
        if (!element.HasElements && element.Attributes.Count == 0)
        {
            var text = Encoding.UTF8.GetBytes(element.Text);
            for (var index = 0; index < standings.Length; index++)
                standings[index] = TextValues.Standing(union.Variants[index].Codec, text, context);
        }

        return Enumerable
            .Range(0, standings.Length)
            .OrderBy(index => standings[index])
            .ThenBy(index => union.Variants[index].Codec is StringCodec);
    }

    bool BindItems(ListCodec list, Field field, IReadOnlyList<XmlItem> elements, ref Slot slot)
    {
        if (elements.Count > field.Limits?.MaxCount && context.Mode.Strict)
            return ListCodec.CheckCount(field, elements.Count, context);
        context.Keep(Weights.List + (long)elements.Count * Weights.Item<object>());
        var items = new Slot[elements.Count];
        var valid = true;
        var count = 0;
        for (var index = 0; index < elements.Count && (valid || !context.GivesUp); index++)
        {
            var mark = context.Mark;
            if (!Bind(list.Items, elements[index], ref items[count]))
            {
                valid = context.Under(mark, index);
                Tolerance.Mend(list.Items, ref items[count], context);
            }

            if ((!valid && !context.Repairs) || items[count].State != SlotState.Absent)
                count++;
        }

        if (valid || context.Repairs)
            slot = list.Create(items.AsSpan(0, count));
        return ListCodec.CheckCount(field, count, context) && valid;
    }

    bool BindObject(ObjectCodec model, Field field, XmlItem element, ref Slot slot)
    {
        var row = context.Push(model.SlotCount);
        var children = element.Elements.GroupBy(child => child.LocalName).ToDictionary(group => group.Key, group => group.ToList());
        var valid = true;
        for (var index = 0; index < row.Length - 2; index++)
        {
            var member = model.Schema.Fields.All[index];
            var mark = context.Mark;
            if (BindMember(member, element, children, ref row[index]))
                continue;
            Tolerance.MendMember(member, ref row[index], context);
            valid = context.Under(mark, member.Name);
        }

        foreach (var (encoded, others) in children)
        {
            Slot value = default;
            var name = XmlConvert.DecodeName(encoded);
            var mark = context.Mark;
            if (others.Count == 0 || (!valid && context.GivesUp))
                continue;
            if (model.Schema.Closed && context.Mode.Strict)
                valid = context.FailAt(name, ObjectCodec.NotAllowed);
            else if (model.Schema.Additional is null)
                continue;
            else if (!BindElements(model.Others.Values, others, ref value))
                valid = model.FailOther(row, name, value, mark, context);
            else if (value.State != SlotState.Absent)
                valid &= model.AddOther(row, name, value, context);
        }

        valid = model.Finish(row, valid, field, ref slot, context);
        context.Pop(row);
        return valid;
    }

    /// <summary>Takes the member's elements out of <paramref name="children"/>.</summary>
    bool BindMember(Field member, XmlItem parent, Dictionary<string, List<XmlItem>> children, ref Slot slot)
    {
        var name = XmlName.LocalName(member, member.Name);
        if (member.Xml is { Text: true } or { Attribute: true })
        {
            var text = member.Xml.Text
                ? parent.Text
                : parent.Attributes.FirstOrDefault(attribute => attribute.LocalName == name && InNamespace(member, attribute))?.Text;
            return text is null || (BindText(member, text, ref slot) && member.CheckRule(slot, context));
        }

        var named = XmlName.IsUnwrapped(member) ? ((ListCodec)member.Codec).Items : member;
        var candidates = children.GetValueOrDefault(ElementName(member)) ?? [];
        var elements = candidates.FindAll(child => InNamespace(named, child));
        candidates.RemoveAll(child => InNamespace(named, child));
        // With no wrapper, an empty array leaves no trace.
        return (elements.Count == 0 && !(XmlName.IsUnwrapped(member) && member.Required)) || BindElements(member, elements, ref slot);
    }

    bool BindElements(Field field, List<XmlItem> elements, ref Slot slot)
    {
        if (XmlName.IsUnwrapped(field))
            return BindItems((ListCodec)field.Codec, field, elements, ref slot) && field.CheckRule(slot, context);
        if (elements.Count == 1)
            return Bind(field, elements[0], ref slot);
        return field.Codec is AnyCodec ? BindAny(field, elements, ref slot) : context.Fail(ObjectCodec.SentTwice);
    }

    bool BindAny(Field field, XmlItem element, ref Slot slot) => BindAny(field, [element], ref slot);

    /// <summary>Reads text as a number or a boolean, where the field's rule takes that.</summary>
    bool IsLiteral(Field field, string text, ref Slot slot)
    {
        var trimmed = text.Trim();
        if (!context.Mode.Strict || trimmed is not ("true" or "false" or ['-' or (>= '0' and <= '9'), ..]))
            return false;
        using var attempt = new Attempt(context, context.Mode);
        return attempt.KeepIf(JsonText.Read(Encoding.UTF8.GetBytes(trimmed), field, ref slot, context));
    }

    /// <summary>With no schema, text is a string, children are members and repeated elements are an array.</summary>
    bool BindAny(Field field, List<XmlItem> elements, ref Slot slot)
    {
        if (field.Rule is not null && elements is [{ HasElements: false, Attributes.Count: 0 } only] && IsLiteral(field, only.Text, ref slot))
            return true;
        using var json = new ByteBuffer();
        using (var writer = new Utf8JsonWriter(json))
            Write(writer, elements);
        return JsonText.Read(json.Span, field, ref slot, context);

        static void Write(Utf8JsonWriter writer, List<XmlItem> elements)
        {
            if (elements.Count != 1)
            {
                writer.WriteStartArray();
                foreach (var item in elements)
                    Write(writer, [item]);
                writer.WriteEndArray();
                return;
            }

            var element = elements[0];
            List<XmlItem> members = [.. element.Attributes, .. element.Elements];
            if (members.Count == 0)
            {
                writer.WriteStringValue(element.Text);
                return;
            }

            writer.WriteStartObject();
            foreach (var group in members.GroupBy(member => member.LocalName))
            {
                writer.WritePropertyName(XmlConvert.DecodeName(group.Key));
                Write(writer, [.. group]);
            }

            if (!element.HasElements && element.Text.Length > 0)
                writer.WriteString("#text", element.Text);
            writer.WriteEndObject();
        }
    }

    static bool InNamespace(Field field, XmlItem item) => field.Xml?.Namespace is not { } wanted || item.Namespace == wanted;

    static string? TagOf(UnionCodec union, XmlItem element) =>
        element.Attributes.FirstOrDefault(attribute => attribute.LocalName == union.Schema.TagMember)?.Text
        ?? element.Elements.FirstOrDefault(child => child.LocalName == union.Schema.TagMember)?.Text.Trim();
}
