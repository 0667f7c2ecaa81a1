namespace MultipartGen.Multipart;

/// <summary>The headers of a part that binding needs, as spans of its header block.</summary>
ref struct PartHead
{
    public Disposition Disposition;
    public ReadOnlySpan<byte> ContentType,
        ContentId,
        TransferEncoding;
    public bool HasDigest;

    public PartHead(ReadOnlySpan<byte> block)
    {
        var hasDisposition = Disposition.TryTakeUsual(ref block, out Disposition);
        while (!block.IsEmpty)
        {
            var value = Next(ref block, out var name);
            if (Ascii.EqualsIgnoreCase(name, "Content-Disposition"u8))
            {
                // Two would let a proxy and this server see different parts.
                if (hasDisposition)
                    throw BindingException.Malformed("A part has more than one Content-Disposition.");
                hasDisposition = true;
                Disposition = new(value);
            }
            else if (Ascii.EqualsIgnoreCase(name, "Content-Type"u8))
                ContentType = value;
            else if (Ascii.EqualsIgnoreCase(name, "Content-ID"u8))
                ContentId = value is [(byte)'<', .. var id, (byte)'>'] ? id : value;
            else if (Ascii.EqualsIgnoreCase(name, "Content-Transfer-Encoding"u8))
                TransferEncoding = value;
            else
                HasDigest |= Ascii.EqualsIgnoreCase(name, DigestHeaders.Digest) || Ascii.EqualsIgnoreCase(name, DigestHeaders.Md5);
        }
    }

    public static bool IsFraming(string name) =>
        name.ToUpperInvariant() is "CONTENT-DISPOSITION" or "CONTENT-TYPE" or "CONTENT-LENGTH" or "CONTENT-TRANSFER-ENCODING";

    public static Dictionary<string, string> ToDictionary(ReadOnlySpan<byte> block)
    {
        var lines = new List<(string Name, string Value)>();
        while (!block.IsEmpty)
        {
            var value = Value(Next(ref block, out var name));
            var key = Encoding.Latin1.GetString(name);
            if (HeaderText.IsName(key))
                lines.Add((key, value));
        }

        return lines
            .GroupBy(line => line.Name, line => line.Value, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(header => header.Key, header => string.Join(", ", header), StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>A header's value, with folded lines joined.</summary>
    public static string Text(ReadOnlySpan<byte> value) => Utf8Text.DecodeLoosely(value).Replace("\r\n", "", StringComparison.Ordinal);

    /// <summary>A header's value that can be sent on: a NUL becomes a space (RFC 9110, 5.5).</summary>
    public static string Value(ReadOnlySpan<byte> value) => Text(value).Replace('\0', ' ');

    static ReadOnlySpan<byte> Next(scoped ref ReadOnlySpan<byte> block, out ReadOnlySpan<byte> name)
    {
        var end = 0;
        while (true)
        {
            end = block[end..].IndexOfAny((byte)'\r', (byte)'\n') is >= 0 and var found ? end + found : block.Length;
            if (end == block.Length)
                break;
            if (block[end..] is not [(byte)'\r', (byte)'\n', ..])
                throw BindingException.Malformed("A line of a part's headers does not end in CRLF.");
            if (block[(end + 2)..] is not [(byte)' ' or (byte)'\t', ..])
                break;
            end += 2;
        }

        var line = block[..end];
        block = block[Math.Min(end + 2, block.Length)..];
        var colon = line.IndexOf((byte)':');
        if (colon <= 0)
            throw BindingException.Malformed(
                "A part has a header with no name or no colon. A blank line must come between its headers and its content."
            );
        name = Utf8Text.Trim(line[..colon]);
        return Utf8Text.Trim(line[(colon + 1)..]);
    }
}
