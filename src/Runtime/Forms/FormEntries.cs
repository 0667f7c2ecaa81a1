namespace MultipartGen.Forms;

/// <summary>The values of a form, a query or a header. Every source becomes these, so that one binder serves them all.</summary>
sealed class FormEntries(BodySettings settings) : IDisposable
{
    // About what an entry and its bookkeeping take, so that tiny parts count too.
    const int Overhead = 96;

    PooledList<FormEntry> entries;

    public Arena Arena;

    /// <summary>The value of the <c>_charset_</c> field, or the body's charset.</summary>
    public string? Charset { get; set; }

    /// <summary>The fields of the form itself, where its parts name them.</summary>
    public FieldSet? Fields { get; set; }

    public int Count => entries.Count;

    /// <summary>The bytes that have been charged.</summary>
    public long Size { get; private set; }

    public ref FormEntry this[int index] => ref entries[index];

    public int Add(in FormEntry entry)
    {
        Charge(Overhead);
        entries.Add(entry);
        return entries.Count - 1;
    }

    /// <summary>Takes the value of a <c>_charset_</c> field.</summary>
    public void SetCharset(ReadOnlySpan<byte> name) =>
        Charset = Utf8Text.Trim(name) is { IsEmpty: false } given ? Utf8Text.Excerpt(given) : null;

    public void AddField(int member, ReadOnlySpan<byte> value)
    {
        var name = Fields!.All[member].Utf8Name;
        Charge(Overhead + name.Length + value.Length);
        ref var entry = ref entries.AddEmpty();
        entry.Name = name;
        entry.Value = Arena.Keep(value);
        entry.Member = member + 1;
    }

    public void Truncate(int count) => entries.Truncate(count);

    /// <summary>Counts bytes that stay in memory until the request ends.</summary>
    public void Charge(int count)
    {
        if ((Size += count) > settings.MaxFormSize)
            throw BindingException.TooLarge(
                "The size of the form's fields and part headers",
                nameof(BodyOptions.MaxFormSize),
                settings.MaxFormSize
            );
    }

    /// <summary>Adds <c>name=value</c>. The value stays encoded, because an escaped delimiter is data.</summary>
    public void AddPair(ReadOnlyMemory<byte> pair, EntryTraits traits)
    {
        if (Count >= settings.MaxParts)
            throw TooMany(settings);
        var equals = pair.Span.IndexOf((byte)'=');
        var name = Unescape(equals < 0 ? pair : pair[..equals], traits);
        FormNames.CheckDepth(name.Span, settings);
        Add(
            new()
            {
                Name = name,
                Value = equals < 0 ? default : pair[(equals + 1)..],
                Traits = traits,
            }
        );
    }

    public void AddPairs(ReadOnlySpan<char> text, char separator, EntryTraits traits)
    {
        for (var rest = Arena.Keep(text); !rest.IsEmpty;)
        {
            var end = rest.Span.IndexOf((byte)separator) is >= 0 and var found ? found : rest.Length;
            if (end > 0)
                AddPair(rest[..end], traits);
            rest = rest[Math.Min(end + 1, rest.Length)..];
        }
    }

    public static BindingException TooMany(BodySettings settings) =>
        BindingException.TooLarge("The number of parts", nameof(BodyOptions.MaxParts), settings.MaxParts);

    public ReadOnlyMemory<byte> Unescape(ReadOnlyMemory<byte> text, EntryTraits traits)
    {
        if ((traits & EntryTraits.PercentEncoded) == 0 || !text.Span.ContainsAny((byte)'%', (byte)'+'))
            return text;
        Arena.Advance(Utf8Text.PercentDecode(text.Span, Arena.GetSpan(text.Length), (traits & EntryTraits.PlusIsSpace) != 0));
        return Arena.Take();
    }

    /// <summary>An entry's text as valid UTF-8.</summary>
    public bool TryGetText(int index, CodecContext context, out ReadOnlySpan<byte> text)
    {
        ref var entry = ref entries[index];
        text = entry.Value.Span;
        if (entry.Traits == EntryTraits.None && entry.Charset is null && entry.File is null && Charset is null && Ascii.IsValid(text))
            return true;
        var valid = TryDecode(entry, context, out var decoded);
        text = decoded.Span;
        return valid;
    }

    bool TryDecode(in FormEntry entry, CodecContext context, out ReadOnlyMemory<byte> text)
    {
        text = Unescape(entry.Value, entry.Traits);
        if ((entry.Traits & EntryTraits.Garbled) != 0)
            return context.Fail(DecodedSource.Garbled);
        // In a union, one variant's file can be another's text.
        if (entry.File is { } file)
        {
            if (!(file.Length <= settings.MaxFieldSize))
                return context.Fail(FormattableString.Invariant($"Expected text of at most {settings.MaxFieldSize} bytes (MaxFieldSize)."));
            text = file.ReadAllBytes();
            Charge(text.Length);
        }

        return Charsets.ToUtf8(ref text, entry.Charset, Charset) is not { } problem || context.Fail(problem);
    }

    /// <summary>Cuts an entry at a delimiter, into entries of their own.</summary>
    public bool Split(int index, char delimiter, bool escapedIsData, List<FormEntry> pieces, CodecContext context)
    {
        var piece = entries[index];
        var rest = piece.Value;
        if (!escapedIsData || (piece.Traits & EntryTraits.PercentEncoded) == 0)
        {
            if (!TryDecode(piece, context, out rest))
                return false;
            piece = new() { Charset = "utf-8", Traits = piece.Traits & EntryTraits.Padded };
        }

        for (var more = !rest.IsEmpty; more;)
        {
            if (pieces.Count >= settings.MaxParts)
                throw TooMany(settings);
            var end = rest.Span.IndexOf((byte)delimiter);
            more = end >= 0;
            var value = more ? rest[..end] : rest;
            pieces.Add(piece with { Name = default, Value = (piece.Traits & EntryTraits.Padded) != 0 ? value.Trim(" \t"u8) : value });
            rest = rest[(end + 1)..];
        }

        return true;
    }

    public void Dispose()
    {
        entries.Release();
        Arena.Release();
        Size = 0;
    }
}
