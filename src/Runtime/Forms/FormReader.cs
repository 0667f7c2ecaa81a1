namespace MultipartGen.Forms;

/// <summary>Walks a multipart body: keeps its fields, and spools its files or stops at them. As a source, it is the current part's content.</summary>
sealed class FormReader : IBlockSource, IDisposable
{
    enum State : byte
    {
        BetweenParts,
        BeforeFile,
        Text,
        Charset,
        Spooling,
        Skipping,
        Blank,
    }

    readonly IncomingBody body;
    readonly FormSchema form;
    readonly MultipartScanner scanner;
    readonly PartNamer? namer;
    (MultipartScanner Scanner, PartNamer Namer)? nested;
    IBlockSource content;
    State state;
    FormEntry entry;
    PartRouter router;
    PartStart start;
    PartFilters filters,
        nestedFilters;
    long length,
        maxLength,
        spoolStart;
    bool mayBeAbsent,
        mayBeWord;

    public FormReader(IncomingBody body, FormSchema form, string contentType)
    {
        this.body = body;
        this.form = form;
        content = scanner = new(body, contentType, body.Settings);
        router = new(form);
        Entries = new(body.Settings) { ContentType = contentType };
        if (!MediaTypes.Is(contentType, MediaTypes.FormData) || form.Value.Codec is ListCodec)
            namer = new(form.Value.Codec, contentType);
        else
            Entries.Fields = (form.Value.Codec as ObjectCodec)?.Schema.Fields;
        body.Reader = this;
    }

    public FormEntries Entries { get; }

    /// <summary>What the current part is.</summary>
    public Route Route { get; private set; }

    /// <summary>The file at which the reader has stopped.</summary>
    public FilePart File => entry.File!;

    /// <summary>That file as an entry.</summary>
    public FormEntry Entry => entry;

    /// <summary>Whether the current part is a field of the form itself, and not inside an object, an array or a union.</summary>
    public bool IsAtOwnField => Route.Leaf is not null && Route.Leaf == Member;

    /// <summary>Set once a handler has the fields, after which no more can be taken.</summary>
    public bool IsLive { get; private set; }

    /// <summary>Set when the request is refused anyway, and is read on only to find its other faults.</summary>
    public bool DiscardsFiles { get; set; }

    BodySettings Settings => body.Settings;

    // In a union, where no field is sure to take the part, it may turn out to be text.
    bool KeepsFile => !DiscardsFiles || (Route.Leaf is null && form.Value.Codec is not PartsCodec);

    /// <summary>Reads to the end, or to the start of a file's content. True when it stopped at a file.</summary>
    public ValueTask<bool> ReadAsync(bool stopAtFile, CancellationToken cancellationToken)
    {
        // No async method until there is something to wait for, which for a small form is never.
        while (true)
        {
            var pull = TryAdvance(stopAtFile);
            var step = body.Account.HoldAsync(Entries.Size, cancellationToken);
            if (!step.IsCompletedSuccessfully)
                return ReadOnAsync(step, pull, stopAtFile, cancellationToken);
            if (pull != Pull.Wait)
                return new(pull == Pull.Data);
            step = body.FillAsync(cancellationToken);
            if (!step.IsCompletedSuccessfully)
                return ReadOnAsync(step, null, stopAtFile, cancellationToken);
        }
    }

    public Pull TryAdvance(bool stopAtFile)
    {
        while (true)
        {
            var pull = state switch
            {
                State.BetweenParts => BeginPart(),
                State.BeforeFile => BeginFile(),
                _ => Drain(),
            };
            if (pull == Pull.End)
                body.FlushSpool();
            if (pull != Pull.Data)
                return pull;
            if (state != State.Spooling || !stopAtFile)
                continue;
            // Whatever the handler leaves unread is skipped.
            state = State.Skipping;
            return Pull.Data;
        }
    }

    /// <summary>Says that the handler has the fields, and the file at which the reader stopped if there is one.</summary>
    public void GoLive()
    {
        IsLive = true;
        router.WentLive(Route);
    }

    /// <summary>Holds the file at which the reader stopped to the bounds of the field that has taken it.</summary>
    public void Settle(Field leaf)
    {
        Route = Route with { Leaf = leaf };
        if (body.IsStrict)
            maxLength = leaf.Limits?.MaxLength ?? long.MaxValue;
    }

    /// <summary>Spools the file at which the reader stopped after all.</summary>
    public void SpoolFile() => state = State.Spooling;

    public Pull TryRead(out ReadOnlyMemory<byte> block)
    {
        var pull = Pull.Data;
        if (start.IsEmpty)
            pull = content.TryRead(out block);
        else
            block = start.Take();
        if ((length += block.Length) > maxLength)
            throw state == State.Blank ? Unnamed() : TooLong();
        if (pull == Pull.End && IsLive && body.IsStrict && entry.File is not null && length < Route.Leaf?.Limits?.MinLength)
            throw TooShort();
        return pull;
    }

    public byte? Peek() => start.IsEmpty ? content.Peek() : null;

    public void Dispose()
    {
        filters.Reset();
        nestedFilters.Reset();
        nested?.Scanner.Dispose();
        scanner.Dispose();
        Entries.Dispose();
    }

    Field? Member => Route.Member < 0 ? null : ((ObjectCodec)form.Value.Codec).Schema.Fields.All[Route.Member];

    string PartName => entry.File?.Name ?? Utf8Text.Excerpt(entry.Name.Span);

    /// <summary>Goes on after a wait: for memory, where a result is in hand, or else for bytes.</summary>
    async ValueTask<bool> ReadOnAsync(ValueTask wait, Pull? pull, bool stopAtFile, CancellationToken cancellationToken)
    {
        await wait.ConfigureAwait(false);
        while (pull is null or Pull.Wait)
        {
            if (pull == Pull.Wait)
                await body.FillAsync(cancellationToken).ConfigureAwait(false);
            pull = TryAdvance(stopAtFile);
            await body.Account.HoldAsync(Entries.Size, cancellationToken).ConfigureAwait(false);
        }

        return pull == Pull.Data;
    }

    Pull BeginPart()
    {
        if (!IsLive && nested is null && Entries.Fields is { } fields && scanner.TrySkipContent())
            TakeBareFields(fields);
        var current = nested?.Scanner ?? scanner;
        var pull = current.TryReadHeaders(out var block);
        if (pull == Pull.End && nested is not null)
        {
            current.Dispose();
            nestedFilters.Reset();
            nested = null;
            return Pull.Data;
        }

        if (pull != Pull.Data)
            return pull;
        if (++body.Parts > Settings.MaxParts)
            throw FormEntries.TooMany(Settings);
        if (block.IsEmpty && namer is null && nested is null)
            BeginBlank();
        else
            BeginContent(current, block);
        return Pull.Data;
    }

    void BeginContent(MultipartScanner current, ReadOnlySpan<byte> headers)
    {
        var head = new PartHead(headers);
        var name = NameOf(head);
        Route = router.Find(name, head.Disposition.HasFileName);
        var type = head.ContentType.IsEmpty ? null : PartTypes.Text(head.ContentType);
        if (type is not null && nested is null && MediaTypes.IsMultipart(type) && !MediaTypes.IsFormLabel(type) && BeginNested(head, headers, type, name))
            return;

        ReadFrom(current);
        if (Route.Member < 0 && name.SequenceEqual("_charset_"u8) && form.Value.Codec is not PartsCodec)
            Collect(State.Charset);
        else if (Route.Action == PartAction.File)
            PrepareFile(head, headers, name, type);
        else if (Route.Action != PartAction.Skip)
            PrepareField(name, type);
        if (state != State.Skipping)
            content = filters.Unwrap(content, head, headers, name, body, isField: state == State.Text);
        if (state == State.BeforeFile && Settings.CheckContent)
            content = filters.Inspect(content);
    }

    ReadOnlySpan<byte> NameOf(scoped in PartHead head)
    {
        ReadOnlySpan<byte> name;
        if ((nested?.Namer ?? namer) is { } byPlace)
            name = byPlace.NameOf(head);
        else if (head.Disposition.HasName)
            name = head.Disposition.NameIn(CharsetOf(head));
        else
            throw Unnamed();
        FormNames.CheckDepth(name, Settings);
        return router.Decoded(name, Settings);
    }

    /// <summary>Forgets the last part. The next is skipped unless a later step wants it.</summary>
    void ReadFrom(MultipartScanner source)
    {
        if (content != source)
        {
            filters.Reset();
            content = source;
        }

        entry = default;
        start = default;
        length = 0;
        maxLength = long.MaxValue;
        state = State.Skipping;
    }

    void Collect(State kind)
    {
        state = kind;
        maxLength = Settings.MaxFieldSize;
    }

    /// <summary>
    /// Most parts are a scalar with one header, and arrive whole. Those need no state between blocks, so they are taken in one loop.
    /// Any other part, and any that would cross a limit, is left to the steps above.
    /// </summary>
    void TakeBareFields(FieldSet fields)
    {
        var settings = Settings;
        var entries = Entries;
        var all = scanner.Ahead;
        var rest = all;
        for (var next = rest; body.Parts < settings.MaxParts && Disposition.TryTakeUsualName(ref next, out var name); rest = next)
        {
            var index = rest.Length - next.Length <= settings.MaxPartHeaderSize && name is not [(byte)'_', ..] ? fields.IndexOf(name) : -1;
            if (
                index < 0
                || fields.All[index].Scalar is not { IsFile: false }
                || !scanner.TryTakeContent(ref next, out var value)
                || value.Length > settings.MaxFieldSize
            )
                break;
            body.Parts++;
            router.Saw(index);
            entries.AddField(index, value);
        }

        if (rest.Length < all.Length)
            scanner.Skip(all.Length - rest.Length);
    }

    /// <summary>HttpClient writes an empty form as one part with no headers and no content. Any content would need a name.</summary>
    void BeginBlank()
    {
        ReadFrom(scanner);
        Route = default;
        maxLength = 0;
        state = State.Blank;
    }

    /// <summary>A part that is multipart itself is opened where the schema has an array or an object for its parts.</summary>
    bool BeginNested(in PartHead head, ReadOnlySpan<byte> headers, string type, ReadOnlySpan<byte> name)
    {
        var member = Member ?? (form.Value.Codec as ListCodec)?.Items ?? Route.Leaf;
        if (member?.Codec is not (ListCodec or ObjectCodec))
            return false;
        // Saving a web page or an e-mail gives a multipart file, which is content like any other.
        if (
            Route.Action == PartAction.File
            && !MediaTypes.Is(type, "multipart/mixed")
            && PartEncoding.Of(member, form.Encoding) is not { IsMultipart: true }
        )
            return false;
        var source = nestedFilters.Verify(scanner, head, headers, name, body);
        nested = (new(source, type, Settings), new(member.Codec, type, Encoding.UTF8.GetString(name)));
        return true;
    }

    void PrepareField(ReadOnlySpan<byte> name, string? type)
    {
        if (IsLive)
        {
            var path = Member?.Name ?? Utf8Text.Excerpt(name);
            body.RefuseLatePart(
                path,
                Route.Action == PartAction.Refuse
                    ? ObjectCodec.NotAllowed
                    : "This field must come before the file, because the file is streamed."
            );
            return;
        }

        Entries.Charge(name.Length);
        entry.Name = Keep(name);
        if (type is not null)
        {
            entry.Charset = MediaTypes.Charset(type);
            entry.Traits = MediaTypes.IsJson(type) ? EntryTraits.Json : EntryTraits.None;
        }
        if (Route.Action == PartAction.Refuse)
            Entries.Add(entry);
        else
            Collect(State.Text);
    }

    string? CharsetOf(scoped in PartHead head) => head.Disposition.IsPlain ? null : Entries.OtherCharset;

    ReadOnlyMemory<byte> Keep(ReadOnlySpan<byte> name) =>
        Route.Leaf is { } leaf && name.SequenceEqual(leaf.Utf8Name) ? leaf.Utf8Name : Entries.Arena.Keep(name);

    /// <summary>The name that a file's part has for the handler. In a list, the binder's own name for it is a mere index.</summary>
    string PartNameOf(in PartHead head, ReadOnlySpan<byte> name)
    {
        if (form.Value.Codec is ListCodec)
            return Encoding.UTF8.GetString(head.Disposition.Name);
        return Route.Leaf is { } leaf && name.SequenceEqual(leaf.Utf8Name) ? leaf.Name : Encoding.UTF8.GetString(name);
    }

    void PrepareFile(in PartHead head, ReadOnlySpan<byte> headers, ReadOnlySpan<byte> name, string? type)
    {
        var fileName = head.Disposition.FileName(CharsetOf(head));
        var isUntyped = form.Value.Codec is PartsCodec;
        var partName = PartNameOf(head, name);
        var charset = Route.Leaf is null ? MediaTypes.Charset(type) : null;
        if (fileName is null && MediaTypes.IsFormLabel(type))
            type = null;
        mayBeWord = !isUntyped && fileName is null && type is null && namer is null;
        // A browser sends an empty part for a file input that was left alone.
        mayBeAbsent = mayBeWord || (!isUntyped && fileName is "");
        if (!IsLive)
        {
            // The headers are kept as bytes, and the names in them as strings too.
            Entries.Charge(headers.Length * 3);
            entry.Name = Keep(name);
        }

        entry.File = new(null!, partName, fileName, type ?? (isUntyped && fileName is null ? "text/plain" : null), headers.ToArray());
        entry.Charset = charset;
        if (Route.Leaf is null && MediaTypes.IsJson(type))
            entry.Traits = EntryTraits.Json;
        if (Route.Leaf is { } leaf)
            Settle(leaf);
        state = State.BeforeFile;
    }

    Pull BeginFile()
    {
        if (!filters.TryReadStart() || (mayBeAbsent && !start.TryRead(content)))
            return Pull.Wait;
        if (mayBeAbsent && start.IsEmpty)
        {
            // No file to one variant of a union is empty text to another.
            if (Route.Leaf is null && !IsLive && File.RawFileName is null)
                Entries.Add(entry with { File = null });
            state = State.BetweenParts;
            return Pull.Data;
        }

        if (mayBeWord && (ScriptWords.IsNothing(start.Text) || ScriptWords.IsObject(start.Text)))
        {
            TakeAsText();
            return Pull.Data;
        }

        filters.Admit(File, body.IsStrict ? Route.Encoding : null);
        state = State.Spooling;
        spoolStart = body.Spool.Length;
        return Pull.Data;
    }

    /// <summary>Leaves a part that turns out to be no file to the binder, or judges it here once that has run.</summary>
    void TakeAsText()
    {
        if (IsLive && ScriptWords.IsObject(start.Text))
            throw BindingException.Invalid(Member?.Name ?? Utf8Text.Excerpt(PartName), ScriptWords.NoFile(start.Text));
        if (IsLive)
        {
            Entries.Charge(PartName.Length);
            entry.Name = Entries.Arena.Keep(PartName);
        }

        entry.File = null;
        Collect(State.Text);
    }

    Pull Drain()
    {
        Pull pull;
        while ((pull = TryRead(out var block)) == Pull.Data)
        {
            if (state == State.Spooling && KeepsFile)
                body.Spool.Append(block.Span);
            if (state is not (State.Text or State.Charset))
                continue;
            Entries.Charge(block.Length);
            Entries.Arena.Append(block.Span);
        }

        if (pull == Pull.Wait)
            return pull;
        EndPart();
        return Pull.Data;
    }

    void EndPart()
    {
        if (state is State.Text or State.Charset)
            entry.Value = Entries.Arena.Take();
        // What was decoded before the fault is not the field's value.
        if (filters.IsGarbled)
        {
            entry.Value = default;
            entry.Traits = EntryTraits.Garbled;
        }
        if (state == State.Charset || (state == State.Text && entry.Name.Span.SequenceEqual("_charset_"u8)))
            Entries.SetCharset(entry.Value.Span);
        if (state == State.Spooling)
            File.Source = KeepsFile ? new SpooledSource(body, spoolStart, length) : new DiscardedSource(length);
        if (state is State.Text or State.Spooling)
            Entries.Add(entry);
        state = State.BetweenParts;
    }

    BindingException TooLong() =>
        entry.File is not null
            ? BindingException.TooLarge($"The size of the file '{Utf8Text.Excerpt(PartName)}'", "maxLength", maxLength)
            : BindingException.TooLarge($"The size of the field '{PartName}'", nameof(BodyOptions.MaxFieldSize), maxLength);

    BindingException TooShort() =>
        BindingException.Invalid(
            PartName,
            FormattableString.Invariant($"Expected at least {Route.Leaf!.Limits!.MinLength} bytes, but got {length}.")
        );

    static BindingException Unnamed() =>
        BindingException.Malformed("A part has no name. Each needs a header such as: Content-Disposition: form-data; name=\"file\"");

    sealed class DiscardedSource(long length) : FileSource
    {
        public override long? Length => length;

        public override Stream Open() => Stream.Null;
    }
}
