namespace MultipartGen.Forms;

/// <summary>What stands between a part's bytes and its reader: its transfer decoding, its digest and the check of its content. Most have none.</summary>
struct PartFilters
{
    DecodedSource? decoded;
    PartDigest? digest;
    FirstBytes? first;

    public readonly bool IsGarbled => decoded is { IsGarbled: true };

    /// <summary>Undoes the part's transfer encoding, and verifies its digest. A field's bad encoding is left to <see cref="IsGarbled"/>.</summary>
    public IBlockSource Unwrap(IBlockSource content, in PartHead head, ReadOnlySpan<byte> headers, ReadOnlySpan<byte> name, IncomingBody body, bool isField)
    {
        FindDigest(head, headers, name, body);
        if (DecodedSource.IsNeeded(head.TransferEncoding))
        {
            decoded = DecodedSource.For(head.TransferEncoding, digest?.Watch(content) ?? content, name);
            decoded.DefersFault = isField;
            content = decoded;
        }

        return digest?.Verify(content) ?? content;
    }

    /// <summary>Verifies the digest of a part that holds other parts.</summary>
    public IBlockSource Verify(IBlockSource content, in PartHead head, ReadOnlySpan<byte> headers, ReadOnlySpan<byte> name, IncomingBody body)
    {
        FindDigest(head, headers, name, body);
        return digest?.Verify(content) ?? content;
    }

    /// <summary>Keeps a file's first bytes for <see cref="Admit"/>.</summary>
    public IBlockSource Inspect(IBlockSource content) => first = new(content);

    /// <summary>False when more must arrive before the file can be admitted.</summary>
    public readonly bool TryReadStart() => first?.TryFill() ?? true;

    /// <summary>Holds a file's type to the encoding, if there is one, and to its first bytes, if they were kept.</summary>
    public readonly void Admit(FilePart file, PartEncoding? encoding)
    {
        if (first is null)
        {
            encoding?.Admit(file);
            return;
        }

        var allowed = encoding?.OnlyTypes;
        if (encoding is not null && !encoding.TryAdmit(file) && !ContentCheck.TryGiveOwnType(file, first.Span, allowed))
            encoding.Admit(file);
        ContentCheck.Apply(file, first.Span, allowed);
    }

    public void Reset()
    {
        decoded?.Dispose();
        digest?.Dispose();
        this = default;
    }

    void FindDigest(in PartHead head, ReadOnlySpan<byte> headers, ReadOnlySpan<byte> name, IncomingBody body)
    {
        if (!head.HasDigest || !body.Settings.CheckDigests)
            return;
        digest = PartDigest.Of(PartHead.ToDictionary(headers), Utf8Text.Excerpt(name), body.IsStrict);
        body.PartsHaveDigests |= digest is not null;
    }
}
