namespace MultipartGen.Forms;

/// <summary>Names the parts of a multipart body that is not a form, or that is nested in one: by Content-ID, else by position.</summary>
/// <param name="codec">What the body as a whole becomes.</param>
/// <param name="contentType">The body's Content-Type.</param>
/// <param name="prefix">The name of the part that holds the body, if it is nested.</param>
sealed class PartNamer(Codec codec, string contentType, string? prefix = null)
{
    readonly Field[] fields = codec is ObjectCodec model ? model.Schema.Fields.All : [];
    readonly string? start = MediaTypes.Parameter(contentType, "start") is { } root ? Unescaped(root) : null;
    readonly HashSet<Field> used = [];
    int position;

    public byte[] NameOf(in PartHead head)
    {
        if (codec is ListCodec)
            return Encoding.UTF8.GetBytes(prefix ?? FormattableString.Invariant($"[{position++}]"));
        var given = head.Disposition.HasName ? Encoding.UTF8.GetString(head.Disposition.Name) : null;
        var id = head.ContentId.IsEmpty ? null : Unescaped(Utf8Text.DecodeLoosely(head.ContentId));
        var name =
            codec is PartsCodec
                ? given ?? id ?? ""
                : Known(given)
                    ?? Known(given is null ? null : Uri.UnescapeDataString(given))
                    ?? Known(id)
                    ?? Known(id?.Split('@')[0])
                    ?? Free(given ?? id)
                    ?? ByPosition(id)
                    ?? given
                    ?? id
                    ?? $"part{position}";
        position++;
        return Encoding.UTF8.GetBytes(prefix is null ? name : $"{prefix}.{name}");
    }

    static string Unescaped(string id) => Uri.UnescapeDataString(id).Trim('<', '>');

    string? Known(string? name)
    {
        if (name is null || !FormNames.Knows(codec, Encoding.UTF8.GetBytes(name), 0))
            return null;
        if (
            Array.Find(fields, field =>
                name.StartsWith(field.Name, StringComparison.OrdinalIgnoreCase) && name[field.Name.Length..] is "" or ['[' or '.', ..]
            ) is
            { } named
        )
            used.Add(named);
        return name;
    }

    // A form's names mean what they say, even where the schema lacks them.
    string? Free(string? name) => MediaTypes.Is(contentType, MediaTypes.FormData) ? name : null;

    string? ByPosition(string? id)
    {
        // RFC 2387's "start" names the root, which is then not always the first part.
        IEnumerable<Field> candidates = fields;
        if (start is not null)
            candidates = id == start ? fields.Take(1) : fields.Skip(1);
        var field = candidates.FirstOrDefault(field => !used.Contains(field));
        // An array of files, or a last array, takes all the parts that follow.
        if (field is not null && !(field.Codec is ListCodec && (field.IsFiles || field == fields[^1])))
            used.Add(field);
        return field?.Name;
    }
}
