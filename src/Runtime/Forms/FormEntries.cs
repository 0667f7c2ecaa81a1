using System.Text.Unicode;

namespace MultipartGen.Forms;

/// <summary>The values of a form, a query or a header. Every source becomes these, so that one binder serves them all.</summary>
sealed class FormEntries(BodySettings settings) : IDisposable
{
    // About what an entry and its bookkeeping take, so that tiny parts count too.
    const int Overhead = 96;

    PooledList<FormEntry> entries;
    string? namedCharset;

    public Arena Arena;

    /// <summary>The value of the <c>_charset_</c> field, or the body's charset.</summary>
    public string? Charset { get; set; }

    /// <summary>The Content-Type of a multipart body. Some senders name a charset there whatever they send, so UTF-8 comes first.</summary>
    public string? ContentType { get; set; }

    /// <summary>The charset of text that has none of its own and is not UTF-8.</summary>
    public string? OtherCharset
    {
        get
        {
            if (ContentType is not null)
                namedCharset = MediaTypes.Charset(ContentType);
            ContentType = null;
            return Charset ?? namedCharset;
        }
    }

    /// <summary>The fields of the form itself, where its parts name them.</summary>
    public FieldSet? Fields { get; set; }

    /// <summary>Set when what a live file is depends on parts that are still to come, or on its own content.</summary>
    public bool IsUndecided { get; set; }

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
        if (Charset is not null && !Utf8.IsValid(name.Span))
            _ = Charsets.ToUtf8(ref name, Charset);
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
        if (IsPlain(index, out text))
            return true;
        var valid = TryDecode(entries[index], context, out var decoded);
        text = decoded.Span;
        return valid;
    }

    /// <summary>Whether an entry is ASCII with nothing to decode.</summary>
    public bool IsPlain(int index, out ReadOnlySpan<byte> text)
    {
        ref var entry = ref entries[index];
        text = entry.Value.Span;
        return entry is { Traits: EntryTraits.None, Charset: null, File: null } && Charset is null && Ascii.IsValid(text);
    }

    /// <summary>The same, but a part that says it is JSON and holds one string gives that string.</summary>
    public bool TryGetPlainText(int index, CodecContext context, out ReadOnlySpan<byte> text)
    {
        if (!TryGetText(index, context, out text))
            return false;
        if ((entries[index].Traits & EntryTraits.Json) != 0 && LooseJson.Unquoted(text) is { } unquoted)
            text = unquoted;
        return true;
    }

    /// <summary>Whether an entry is no file, and one of the words that JavaScript writes for no value.</summary>
    public bool IsNothing(int index) => entries[index].File is null && ScriptWords.IsNothing(entries[index].Value.Span);

    bool TryDecode(in FormEntry entry, CodecContext context, out ReadOnlyMemory<byte> text)
    {
        text = Unescape(entry.Value, entry.Traits);
        if ((entry.Traits & EntryTraits.Garbled) != 0)
            return context.Fail(DecodedSource.Garbled);
        // In a union, one variant's file can be another's text.
        if (entry.File is { } file)
        {
            IsUndecided |= file.Length is null;
            if (!(file.Length <= settings.MaxFieldSize))
                return context.Fail(FormattableString.Invariant($"Expected text of at most {settings.MaxFieldSize} bytes (MaxFieldSize)."));
            text = file.ReadAllBytes();
            Charge(text.Length);
        }

        var fallback = Charset is null && entry.Charset is null && Utf8.IsValid(text.Span) ? null : OtherCharset;
        return Charsets.ToUtf8(ref text, entry.Charset, fallback) is not { } problem || context.Fail(problem);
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
            if ((piece.Traits & EntryTraits.Json) != 0 && LooseJson.Unquoted(rest.Span) is { } unquoted)
                rest = unquoted;
            piece = Decoded(piece, rest);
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

    /// <summary>Cuts objects that are joined by commas into entries of their own, which follow the others. Gives how many, or zero.</summary>
    public int SplitObjects(int index, CodecContext context)
    {
        var whole = entries[index];
        var rest = whole.Value;
        if (whole.File is null && (whole.Traits & EntryTraits.PercentEncoded) == 0 && rest.Span.Count((byte)'{') < 2)
            return 0;
        context.Probing++;
        var isText = whole.File is null && TryDecode(whole, context, out rest);
        context.Probing--;
        if (!isText || LooseJson.FirstJoint(rest.Span) < 0)
            return 0;

        for (var count = 1; count <= settings.MaxParts; count++)
        {
            var joint = LooseJson.FirstJoint(rest.Span);
            Add(Decoded(whole, joint < 0 ? rest : rest[..joint]));
            if (joint < 0)
                return count;
            rest = rest[(joint + 1)..];
        }

        throw TooMany(settings);
    }

    static FormEntry Decoded(in FormEntry whole, ReadOnlyMemory<byte> text) =>
        new()
        {
            Value = text,
            Charset = "utf-8",
            Traits = whole.Traits & (EntryTraits.Padded | EntryTraits.PlusIsSpace),
        };

    public void Dispose()
    {
        entries.Release();
        Arena.Release();
        Size = 0;
    }
}
