namespace MultipartGen.Forms;

// Unions: the same entries are offered to each variant.
readonly partial struct FormBinder
{
    bool BindUnion(UnionCodec union, Field field, Span<FormRef> given, PartEncoding? encoding, ref Slot slot)
    {
        var refs = given.ToArray();
        if (CountWhole(refs) == 0)
            return BindNamedVariant(union, refs, encoding, ref slot);

        var first = entries[refs[0].Entry];
        var opening = Opening(refs[0].Entry);
        var standings = new int[union.Variants.Length];
        if (refs.Length == 1 && first.File is null)
        {
            if (!entries.TryGetText(refs[0].Entry, context, out var text))
                return false;
            var isBlank = TextValues.IsBlank(Utf8Text.Trim(text));
            if (isBlank && !TextValues.Keeps(union, text))
                return true;
            var isObject = opening == '{' && union.Accepts(JsonTokenType.StartObject);
            var isArray = opening == '[' && union.Accepts(JsonTokenType.StartArray);
            var isMarked = !isBlank && (IsJson(refs[0].Entry, encoding) || encoding is { IsXml: true });
            if (isMarked || ((isObject || isArray) && (!union.Accepts(JsonTokenType.String) || IsDocument(field, refs[0].Entry))))
                return BindEntry(field, refs[0].Entry, encoding, ref slot);
            for (var index = 0; index < standings.Length; index++)
                standings[index] = Standing(union.Variants[index].Codec, text, isBlank);
        }

        // Text has no types of its own, so "5" is an integer and a string alike. The narrowest reading that keeps the text wins.
        var isFile = first.File?.RawFileName is not null;
        if (LiveFileIn(refs) is not null && (!isFile || Array.Exists(union.Variants, variant => variant.Codec is ListCodec or UnionCodec)))
            entries.IsUndecided = true;
        var candidates = Enumerable
            .Range(0, union.Variants.Length)
            .OrderBy(index => standings[index])
            .ThenBy(index => Breadth(union.Variants[index], isFile));
        var binder = this;
        return union.Choose(
            new Offer(refs, encoding),
            null,
            candidates,
            isText: true,
            (Field variant, ref Slot value) => binder.Bind(variant, refs, encoding, ref value),
            ref slot,
            context
        );
    }

    int Standing(Codec variant, ReadOnlySpan<byte> text, bool isBlank)
    {
        if (isBlank && !TextValues.Keeps(variant, text))
            return 1;
        // One entry is also an array of one.
        return TextValues.Standing(variant is ListCodec list ? list.Items.Codec : variant, text, context);
    }

    static int Breadth(Field variant, bool isFile) =>
        variant switch
        {
            { IsFiles: true } => isFile ? 0 : 5,
            { Codec: ScalarCodec { IsFreeText: false } } => 1,
            { Codec: ListCodec { Items.Codec: ScalarCodec { IsFreeText: false } } } => 2,
            { Codec: ScalarCodec } => 3,
            _ => 4,
        };

    bool BindNamedVariant(UnionCodec union, FormRef[] refs, PartEncoding? encoding, ref Slot slot)
    {
        var binder = this;
        var candidates = Enumerable.Range(0, union.Variants.Length).Where(index => union.Variants[index].Codec is not ScalarCodec);
        var tag = FindTag(union, refs);
        var isBound = union.Choose(
            new Offer(refs, encoding),
            tag,
            candidates,
            isText: false,
            (Field variant, ref Slot value) => binder.BindVariant(variant, refs, encoding, ref value),
            ref slot,
            context,
            variant => refs.Count(item => FormNames.Knows(variant.Codec, binder.NameOf(item), item.Cursor))
        );
        var isDecided = tag is not null && union.Schema.Discriminator is not null;
        if (!isDecided && LiveFileIn(refs) is { } file)
            entries.IsUndecided |= !isBound || union.Schema.Discriminator is not null || !HasOneTaker(union, refs, file, encoding);
        return isBound;
    }

    bool BindVariant(Field variant, FormRef[] refs, PartEncoding? encoding, ref Slot slot) =>
        variant.Codec switch
        {
            ObjectCodec model => BindMembers(model, variant, refs, encoding, ref slot) && variant.CheckRule(slot, context),
            UnionCodec union => BindNamedVariant(union, refs, encoding, ref slot) && variant.CheckRule(slot, context),
            _ => refs is [{ Cursor: > 0 }, ..]
                ? Bind(variant, refs, encoding, ref slot)
                : context.Fail($"Expected {variant.Codec.Expected}, but got a form."),
        };

    string? FindTag(UnionCodec union, FormRef[] refs)
    {
        if (union.Schema.TagMember is not { } member)
            return null;
        foreach (var item in refs)
        {
            var cursor = item.Cursor;
            if (
                Encoding.UTF8.GetString(FormNames.Key(StringCodec.Instance, NameOf(item), ref cursor)) == member
                && entries.TryGetPlainText(item.Entry, context, out var text)
            )
                return Encoding.UTF8.GetString(Utf8Text.Trim(text));
        }

        return null;
    }

    /// <summary>The entries that a union is offered, equal to another offer of the same.</summary>
    sealed record Offer(FormRef[] Refs, PartEncoding? Encoding)
    {
        public bool Equals(Offer? other) =>
            other is not null && Encoding == other.Encoding && Refs.Select(Place).SequenceEqual(other.Refs.Select(Place));

        public override int GetHashCode() => HashCode.Combine(Refs.Length, Refs.Length == 0 ? default : Place(Refs[0]));

        static (int, int) Place(FormRef item) => (item.Entry, item.Cursor);
    }
}
