namespace MultipartGen.Multipart;

/// <summary>Undoes a part's Content-Transfer-Encoding.</summary>
sealed class DecodedSource(IBlockSource source, ITransferDecoder decoder, string name) : IBlockSource, IDisposable
{
    public const string Garbled = "Expected the base64 or quoted-printable text that the part's Content-Transfer-Encoding announces.";

    const int SliceSize = 64 << 10;

    readonly ByteBuffer decoded = new();
    ReadOnlyMemory<byte> unread;
    bool finished;

    /// <summary>Whether bad text only ends the content, so that a field's fault can be listed with the form's others.</summary>
    public bool DefersFault { get; set; }

    public bool IsGarbled { get; private set; }

    /// <summary>False when the content is as it stands.</summary>
    public static bool IsNeeded(ReadOnlySpan<byte> encoding) =>
        !encoding.IsEmpty
        && !Ascii.EqualsIgnoreCase(encoding, "binary"u8)
        && !Ascii.EqualsIgnoreCase(encoding, "8bit"u8)
        && !Ascii.EqualsIgnoreCase(encoding, "7bit"u8);

    public static DecodedSource For(ReadOnlySpan<byte> encoding, IBlockSource source, ReadOnlySpan<byte> name)
    {
        var path = Utf8Text.Excerpt(name);
        if (Ascii.EqualsIgnoreCase(encoding, "base64"u8))
            return new(source, new Base64Decoder(), path);
        if (Ascii.EqualsIgnoreCase(encoding, "quoted-printable"u8))
            return new(source, new QuotedPrintableDecoder(), path);
        throw BindingException.Invalid(
            path,
            $"Expected the Content-Transfer-Encoding binary, base64 or quoted-printable, but got '{Utf8Text.Excerpt(encoding)}'."
        );
    }

    public Pull TryRead(out ReadOnlyMemory<byte> block)
    {
        block = default;
        for (decoded.Length = 0; decoded.Length == 0;)
        {
            // The bytes before a fault go out first, so that which fault a request meets first does not depend on its blocks.
            if (IsGarbled && !DefersFault)
                throw BindingException.Invalid(name, Garbled);
            if (finished)
                return Pull.End;
            var pull = unread.IsEmpty ? source.TryRead(out unread) : Pull.Data;
            if (pull == Pull.Wait)
                return pull;
            finished = pull == Pull.End;
            var slice = unread.Span[..Math.Min(unread.Length, SliceSize)];
            unread = unread[slice.Length..];
            IsGarbled = !(finished ? decoder.Finish(decoded) : decoder.Decode(slice, decoded));
            finished |= IsGarbled;
        }

        block = decoded.Memory;
        return Pull.Data;
    }

    public void Dispose() => decoded.Dispose();
}
