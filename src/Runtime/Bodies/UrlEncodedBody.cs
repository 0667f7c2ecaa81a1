namespace MultipartGen.Bodies;

/// <summary>Reads application/x-www-form-urlencoded into the same entries as a multipart form.</summary>
static class UrlEncodedBody
{
    public static async ValueTask<Slot> ReadAsync(Reading reading, CancellationToken cancellationToken)
    {
        var body = reading.Body;
        using var entries = new FormEntries(body.Settings) { Charset = MediaTypes.Charset(reading.ContentType) };
        var nameLength = -1;
        for (Pull pull; (pull = body.TryRead(out var block)) != Pull.End;)
        {
            if (pull == Pull.Wait)
            {
                await body.FillAsync(cancellationToken).ConfigureAwait(false);
                continue;
            }

            Append(entries, block.Span, ref nameLength, reading.Media.Value.Codec, body.Settings);
            await body.Account.HoldAsync(entries.Size, cancellationToken).ConfigureAwait(false);
        }

        EndPair(entries, reading.Media.Value.Codec);
        body.Parts = entries.Count;
        return MultipartBody.BindWhole(reading, entries);
    }

    static void Append(FormEntries entries, ReadOnlySpan<byte> block, ref int nameLength, Codec form, BodySettings settings)
    {
        while (true)
        {
            var end = block.IndexOf((byte)'&');
            var piece = end < 0 ? block : block[..end];
            if (nameLength < 0 && piece.IndexOf((byte)'=') is >= 0 and var equals)
                nameLength = entries.Arena.Pending + equals + 1;
            if (
                (long)entries.Arena.Pending + piece.Length - Math.Max(nameLength, 0)
                > (nameLength < 0 ? Math.Max(settings.MaxFieldSize, settings.MaxPartHeaderSize) : settings.MaxFieldSize)
            )
                throw BindingException.TooLarge("The size of a field", nameof(BodyOptions.MaxFieldSize), settings.MaxFieldSize);
            entries.Charge(piece.Length);
            entries.Arena.Append(piece);
            if (end < 0)
                return;
            EndPair(entries, form);
            nameLength = -1;
            block = block[(end + 1)..];
        }
    }

    static void EndPair(FormEntries entries, Codec form)
    {
        var pair = entries.Arena.Take();
        // A StreamWriter puts one before the first name.
        if (entries.Count == 0 && pair.Span.StartsWith(Utf8Text.ByteOrderMark))
            pair = pair[Utf8Text.ByteOrderMark.Length..];
        var namesCharset = pair.Span.StartsWith("_charset_="u8);
        if (namesCharset && entries.Charset is null)
            entries.SetCharset(pair.Span["_charset_=".Length..]);
        if (namesCharset ? FormNames.Knows(form, "_charset_"u8, 0) : !pair.IsEmpty)
            entries.AddPair(pair, EntryTraits.UrlEncoded);
    }
}
