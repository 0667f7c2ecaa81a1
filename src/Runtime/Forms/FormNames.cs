using System.Buffers.Text;

namespace MultipartGen.Forms;

/// <summary>The grammar of part names: <c>a</c>, <c>a[]</c>, <c>a[0][b]</c>, <c>a[0].b</c>, <c>a[][b]</c>. A cursor says how much of a name has been used.</summary>
static class FormNames
{
    public const int Appended = -1,
        NoIndex = -2,
        Unnumbered = -3;

    public static void CheckDepth(ReadOnlySpan<byte> name, BodySettings settings)
    {
        if (name.Length > settings.MaxDepth && name.Count((byte)'.') + name.Count((byte)'[') > settings.MaxDepth)
            throw BindingException.Invalid(
                Utf8Text.Excerpt(name),
                FormattableString.Invariant($"The name is nested deeper than {settings.MaxDepth} levels (MaxDepth).")
            );
    }

    /// <summary>The field that the name goes on with, or -1.</summary>
    public static int Member(FieldSet fields, PartEncoding? encoding, ReadOnlySpan<byte> name, ref int cursor, bool ignoresCase = true)
    {
        if (cursor == 0 && fields.IndexOf(name) is >= 0 and var exact && fields.All[exact].Scalar is not null)
        {
            cursor = name.Length;
            return exact;
        }

        return Search(fields, encoding, name, ignoresCase, ref cursor);
    }

    /// <summary>Whether a name that went on with the field from this cursor spells it in another case.</summary>
    public static bool IsOtherCase(Field field, ReadOnlySpan<byte> name, int cursor)
    {
        ReadOnlySpan<byte> own = field.Utf8Name;
        if (own.EndsWith("[]"u8))
            own = own[..^2];
        var rest = name[cursor..];
        return !rest.StartsWith(own) && !(rest is [(byte)'[' or (byte)'.', .. var inside] && inside.StartsWith(own));
    }

    static int Search(FieldSet fields, PartEncoding? encoding, ReadOnlySpan<byte> name, bool ignoresCase, ref int cursor)
    {
        var start = cursor;
        var index = Find(fields, name, loosely: false, ref cursor);
        if (index >= 0 && fields.All[index].Codec is ScalarCodec or ListCodec)
            return index;
        // An exploded object's member may have the name of the object itself.
        if (start == 0 && FindSpread(fields, encoding, name, index, byName: true) is >= 0 and var spread)
        {
            cursor = 0;
            return spread;
        }

        if (index < 0 && ignoresCase)
            index = Find(fields, name, loosely: true, ref cursor);
        return index < 0 && start == 0 ? FindSpread(fields, encoding, name, -1, byName: false) : index;
    }

    /// <summary>The key of a member that the schema does not name. It is cut only where its value has parts of its own.</summary>
    public static ReadOnlySpan<byte> Key(Codec values, ReadOnlySpan<byte> name, scoped ref int cursor)
    {
        if (Bracketed(name, cursor, out var inside) && (values is not ScalarCodec || cursor + inside.Length + 2 == name.Length))
        {
            cursor += inside.Length + 2;
            return inside;
        }

        if (cursor > 0 && name[cursor..] is [(byte)'.', ..])
            cursor++;
        var rest = name[cursor..];
        if (values is not ScalarCodec && !rest.IsEmpty)
        {
            var end = values is ObjectCodec ? rest[1..].IndexOfAny((byte)'[', (byte)'.') : rest[1..].IndexOf((byte)'[');
            if (end >= 0)
                rest = rest[..(end + 1)];
        }

        cursor += rest.Length;
        return rest;
    }

    /// <summary>The index that the name goes on with, <see cref="Appended"/>, <see cref="Unnumbered"/> for a member of an item, or <see cref="NoIndex"/>.</summary>
    public static int Index(ReadOnlySpan<byte> name, ref int cursor)
    {
        var rest = name[cursor..];
        if (rest is [] or [(byte)'[', (byte)']'])
        {
            cursor = name.Length;
            return Appended;
        }

        if (rest is [(byte)'[', (byte)']', (byte)'[' or (byte)'.', not (byte)']', ..])
        {
            cursor += 2;
            return Unnumbered;
        }

        var digits = rest[1..].IndexOfAnyExceptInRange((byte)'0', (byte)'9') is >= 0 and var end ? rest[1..(end + 1)] : rest[1..];
        var after = rest[(digits.Length + 1)..];
        if (digits.IsEmpty || !(rest[0] == '[' ? after is [(byte)']', ..] : after is [] or [(byte)'.' or (byte)'[', ..]))
            return NoIndex;
        cursor += digits.Length + (rest[0] == '[' ? 2 : 1);
        return Utf8Parser.TryParse(digits, out int index, out _) ? index : int.MaxValue;
    }

    /// <summary>Whether an object, or any variant of a union, has a field for the name.</summary>
    public static bool Knows(Codec codec, ReadOnlySpan<byte> name, int cursor)
    {
        if (codec is ObjectCodec model)
            return Find(model.Schema.Fields, name, loosely: false, ref cursor) >= 0
                || Find(model.Schema.Fields, name, loosely: true, ref cursor) >= 0;
        foreach (var variant in (codec as UnionCodec)?.Variants ?? [])
            if (Knows(variant.Codec, name, cursor))
                return true;
        return false;
    }

    static int Find(FieldSet fields, ReadOnlySpan<byte> name, bool loosely, ref int cursor)
    {
        if (Bracketed(name, cursor, out var inside))
            return Try(fields, inside, name, cursor + inside.Length + 2, loosely, ref cursor);
        var start = cursor > 0 && name[cursor..] is [(byte)'.', ..] ? cursor + 1 : cursor;
        // The whole name comes first, since a field's own name may hold a dot or brackets.
        var index = Try(fields, name[start..], name, name.Length, loosely, ref cursor);
        for (var end = start + 1; index < 0 && end < name.Length && end - start <= fields.LongestName; end++)
            if (name[end] is (byte)'[' or (byte)'.')
                index = Try(fields, name[start..end], name, end, loosely, ref cursor);
        return index;
    }

    static int Try(FieldSet fields, ReadOnlySpan<byte> key, ReadOnlySpan<byte> name, int end, bool loosely, ref int cursor)
    {
        var index = loosely ? fields.LooseIndexOf(key) : fields.IndexOf(key);
        if (index < 0)
            return -1;
        if (end < name.Length && fields.All[index].Codec is ScalarCodec)
        {
            if (name[end..] is not [(byte)'[', (byte)']'])
                return -1;
            end = name.Length;
        }

        cursor = end;
        return index;
    }

    static int FindSpread(FieldSet fields, PartEncoding? encoding, ReadOnlySpan<byte> name, int only, bool byName)
    {
        for (var index = Math.Max(only, 0); index < (only < 0 ? fields.All.Length : only + 1); index++)
        {
            var field = fields.All[index];
            if (field.Codec is ScalarCodec || PartEncoding.Of(field, encoding) is not { Spreads: true })
                continue;
            if (byName ? Knows(field.Codec, name, 0) : field.Codec is ObjectCodec { Schema.Additional: not null } && !name.IsEmpty)
                return index;
        }

        return -1;
    }

    static bool Bracketed(ReadOnlySpan<byte> name, int cursor, out ReadOnlySpan<byte> inside)
    {
        var rest = name[cursor..];
        var close = cursor > 0 && rest is [(byte)'[', ..] ? rest.IndexOf((byte)']') : -1;
        inside = close < 0 ? default : rest[1..close];
        return close >= 0;
    }
}
