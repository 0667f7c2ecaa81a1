namespace MultipartGen.Multipart;

/// <summary>A Content-Disposition, in every spelling that clients use for its two names.</summary>
readonly ref struct Disposition
{
    readonly ReadOnlySpan<byte> name,
        extendedName,
        fileName,
        extendedFileName;
    readonly bool nameIsPlain;

    public Disposition(ReadOnlySpan<byte> header)
    {
        List<byte>? continued = null;
        for (var rest = header; rest.IndexOf((byte)';') is >= 0 and var start;)
        {
            rest = rest[(start + 1)..];
            var equals = rest.IndexOfAny((byte)'=', (byte)';');
            if (equals < 0 || rest[equals] == ';')
                continue;
            var key = Utf8Text.Trim(rest[..equals]);
            rest = Utf8Text.Trim(rest[(equals + 1)..]);
            var value = TakeValue(ref rest);
            if (Ascii.EqualsIgnoreCase(key, "name"u8))
            {
                name = HasName ? Repeated(name, value, "name") : value;
                HasName = true;
            }
            else if (Ascii.EqualsIgnoreCase(key, "filename"u8))
            {
                fileName = HasFileName ? Repeated(fileName, value, "filename") : value;
                HasFileName = true;
            }
            else if (Ascii.EqualsIgnoreCase(key, "filename*"u8))
                extendedFileName = extendedFileName.IsEmpty ? value : Repeated(extendedFileName, value, "filename*");
            else if (Ascii.EqualsIgnoreCase(key, "name*"u8))
                extendedName = extendedName.IsEmpty ? value : Repeated(extendedName, value, "name*");
            else if (key.Length > 9 && Ascii.EqualsIgnoreCase(key[..9], "filename*"u8))
                Continue(continued ??= [], value, isEncoded: key[^1] == '*');
        }

        if (continued is not null)
            extendedFileName = continued.ToArray();
        HasName |= !extendedName.IsEmpty;
        HasFileName |= !extendedFileName.IsEmpty;
    }

    Disposition(ReadOnlySpan<byte> name, ReadOnlySpan<byte> fileName, bool hasFileName)
    {
        this.name = name;
        this.fileName = fileName;
        HasName = true;
        HasFileName = hasFileName;
        nameIsPlain = true;
    }

    public bool HasName { get; }

    public bool HasFileName { get; }

    /// <summary>The part's name in UTF-8.</summary>
    public ReadOnlySpan<byte> Name => NameIn(null);

    /// <summary>Whether its names are known to be plain ASCII, and so need no charset.</summary>
    public bool IsPlain => nameIsPlain;

    /// <summary>The part's name in UTF-8, where it may have been sent in the form's charset.</summary>
    public ReadOnlySpan<byte> NameIn(string? formCharset) =>
        nameIsPlain || (extendedName.IsEmpty && HeaderWords.IsPlain(name))
            ? name
            : Encoding.UTF8.GetBytes(HeaderWords.Decode(name, extendedName, formCharset));

    /// <summary>Takes a first header line that is spelled as browsers and most libraries spell it, and has nothing to decode.</summary>
    public static bool TryTakeUsual(scoped ref ReadOnlySpan<byte> block, out Disposition disposition)
    {
        disposition = default;
        var rest = block;
        if (!TryTakeUsualName(ref rest, out var name))
            return false;
        var hasFileName = TryTakePlain(ref rest, "; filename=\""u8, out var fileName);
        if (rest is not ([] or [(byte)'\r', (byte)'\n', not ((byte)' ' or (byte)'\t'), ..]))
            return false;
        block = rest.IsEmpty ? rest : rest[2..];
        disposition = new(name, fileName, hasFileName);
        return true;
    }

    /// <summary>Takes the usual spelling as far as the quote that closes the part's name.</summary>
    public static bool TryTakeUsualName(scoped ref ReadOnlySpan<byte> text, out ReadOnlySpan<byte> name) =>
        TryTakePlain(ref text, "Content-Disposition: form-data; name=\""u8, out name);

    /// <summary>The file name of a whole message. A header that cannot be read gives none, as the body is still good.</summary>
    public static string? FileNameOf(string? header)
    {
        try
        {
            return header is null ? null : new Disposition(Encoding.UTF8.GetBytes(";" + header)).FileName(null);
        }
        catch (BindingException)
        {
            return null;
        }
    }

    public string? FileName(string? formCharset)
    {
        if (!HasFileName)
            return null;
        return nameIsPlain ? Encoding.Latin1.GetString(fileName) : HeaderWords.Decode(fileName, extendedFileName, formCharset);
    }

    /// <summary>Ktor writes a name before the caller's own. Two that differ would let a proxy and this server see different parts.</summary>
    static ReadOnlySpan<byte> Repeated(ReadOnlySpan<byte> first, ReadOnlySpan<byte> again, string parameter) =>
        first.SequenceEqual(again)
            ? first
            : throw BindingException.Malformed($"A Content-Disposition has more than one {parameter}, and they differ.");

    /// <summary>Mail libraries cut a long name into numbered pieces (RFC 2231), which together are one <c>filename*</c>.</summary>
    static void Continue(List<byte> whole, ReadOnlySpan<byte> piece, bool isEncoded)
    {
        if (whole.Count == 0 && !isEncoded)
            whole.AddRange("''"u8);
        foreach (var unit in piece)
            whole.AddRange(unit == '%' && !isEncoded ? "%25"u8 : [unit]);
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    static bool TryTakePlain(scoped ref ReadOnlySpan<byte> rest, ReadOnlySpan<byte> opening, out ReadOnlySpan<byte> value)
    {
        value = default;
        if (!rest.StartsWith(opening))
            return false;
        var text = rest[opening.Length..];
        var length = HeaderWords.PlainLength(text);
        if (length == text.Length || text[length] != '"')
            return false;
        value = text[..length];
        rest = text[(length + 1)..];
        return true;
    }

    static ReadOnlySpan<byte> TakeValue(scoped ref ReadOnlySpan<byte> rest)
    {
        var text = rest;
        if (text is not [(byte)'"', ..])
        {
            var end = text.IndexOf((byte)';') is >= 0 and var found ? found : text.Length;
            rest = text[end..];
            return Utf8Text.Trim(text[..end]);
        }

        text = text[1..];
        // Go escapes with a backslash and browsers do not, so a name may end in one.
        var close = FindClose(text, escapes: true) is >= 0 and var escaped ? escaped : FindClose(text, escapes: false);
        if (close < 0)
            throw BindingException.Malformed("A Content-Disposition has a quote that is not closed.");
        rest = text[(close + 1)..];
        return text[..close];
    }

    static int FindClose(ReadOnlySpan<byte> text, bool escapes)
    {
        for (var at = 0; at < text.Length && text[at..].IndexOfAny((byte)'"', (byte)'\\') is >= 0 and var found; at++)
        {
            at += found;
            if (text[at] == '\\')
                at += escapes ? 1 : 0;
            else if (Utf8Text.Trim(text[(at + 1)..]) is [] or [(byte)';', ..])
                return at;
            else if (escapes)
                return -1;
        }

        return -1;
    }
}
