namespace MultipartGen.Operations;

/// <summary>Turns parameters and headers into form entries, so that they bind by the same rules as fields.</summary>
sealed class ParameterReader
{
    readonly Field[] parameters;
    readonly (FieldSet Fields, int[] Slots) query,
        cookies;

    public ParameterReader(Field[] parameters)
    {
        this.parameters = parameters;
        query = Select(Location.Query);
        cookies = Select(Location.Cookie);
    }

    public void Read<TSource>(TSource source, Span<Slot> row, CodecContext context)
        where TSource : IParameterSource
    {
        using var entries = new FormEntries(context.Mode.Settings);
        if (query.Slots.Length > 0)
        {
            entries.AddPairs(source.Query, '&', EntryTraits.UrlEncoded);
            ReadPairs(query, entries, row, context);
        }

        if (cookies.Slots.Length > 0)
        {
            AddCookies(source.Header("Cookie"), entries);
            ReadPairs(cookies, entries, row, context);
        }

        for (var index = 0; index < parameters.Length; index++)
        {
            var field = parameters[index];
            var valid = field.In switch
            {
                Location.Header => HeaderValues.Bind(field, source.Header(field.Name), entries, ref row[index], context),
                Location.Path => ReadPathValue(field, source.PathValue(field.Name), entries, ref row[index], context),
                Location.QueryString => ReadQueryString(field, source.Query, entries, ref row[index], context),
                _ => true,
            };
            if (valid && row[index].State == SlotState.Absent)
                field.Settle(ref row[index], context);
            entries.Truncate(0);
        }
    }

    (FieldSet, int[]) Select(Location location)
    {
        int[] slots = [.. Enumerable.Range(0, parameters.Length).Where(index => parameters[index].In == location)];
        return (new([.. slots.Select(index => parameters[index])]), slots);
    }

    void AddCookies(string? header, FormEntries entries)
    {
        var seen = new HashSet<Field>();
        foreach (var cookie in header?.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [])
        {
            var pair = cookie.Split('=', 2);
            var name = pair[0];
            var value = pair.Length > 1 ? pair[1] : "";
            var cursor = 0;
            var index = FormNames.Member(cookies.Fields, null, Encoding.UTF8.GetBytes(name), ref cursor);
            var field = index >= 0 ? cookies.Fields.All[index] : null;
            // A browser sends a cookie once for each path that has one, the most specific first.
            if (field?.Codec is ScalarCodec && seen.Contains(field))
                continue;
            if (name == field?.Name)
                seen.Add(field);
            entries.AddPairs(
                $"{name}={(value is ['"', .. var quoted, '"'] ? quoted : value)}",
                ';',
                field?.Spelling?.Style == Style.Cookie ? EntryTraits.None : EntryTraits.PercentEncoded
            );
        }
    }

    static void ReadPairs((FieldSet Fields, int[] Slots) group, FormEntries entries, Span<Slot> row, CodecContext context)
    {
        var values = context.Push(group.Slots.Length);
        new FormBinder(entries, context).BindParameters(group.Fields, values);
        for (var index = 0; index < values.Length; index++)
            row[group.Slots[index]] = values[index];
        context.Pop(values);
        entries.Truncate(0);
    }

    static bool ReadPathValue(Field field, string? text, FormEntries entries, ref Slot slot, CodecContext context)
    {
        var prefix = field.Spelling?.Style switch
        {
            Style.Label => ".",
            Style.Matrix => ";",
            _ => "",
        };
        if (text?.StartsWith(prefix, StringComparison.Ordinal) == false)
            return context.FailAt(field.Name, $"Expected a value that begins with '{prefix}', but got '{Utf8Text.Excerpt(text)}'.");
        if (prefix != ";")
            return new FormBinder(entries, context).BindText(field, text?[prefix.Length..], EntryTraits.PercentEncoded, ref slot);
        entries.AddPairs(text, ';', EntryTraits.PercentEncoded);
        return new FormBinder(entries, context).BindParameters(new([field]), new(ref slot));
    }

    static bool ReadQueryString(Field field, string text, FormEntries entries, ref Slot slot, CodecContext context)
    {
        if (text.Length == 0 && !field.Required)
            return true;
        if (field.Spelling is not { ContentTypes: [MediaTypes.UrlEncoded] })
            return new FormBinder(entries, context).BindText(field, text, EntryTraits.PercentEncoded, ref slot);
        entries.AddPairs(text, '&', EntryTraits.UrlEncoded);
        return new FormBinder(entries, context).BindBody(field, field.Spelling, ref slot);
    }
}
