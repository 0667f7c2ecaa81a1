namespace MultipartGen.Integrity;

/// <summary>
/// Verifies one part. Under a transfer encoding, RFC 1864 hashes the decoded bytes, while RFC 9530 speaks only of HTTP and hashes what
/// is sent. Either shows that the part is whole, so either passes.
/// </summary>
sealed class PartDigest(List<Promise> promises, string name) : IDisposable
{
    readonly List<DigestCheck> checks = [];

    /// <summary>Null when the headers give no digest that is known.</summary>
    public static PartDigest? Of(IReadOnlyDictionary<string, string> headers, string name, bool strict)
    {
        var promises = DigestHeaders.Read(headers.GetValueOrDefault(DigestHeaders.Digest), headers.GetValueOrDefault(DigestHeaders.Md5), strict, name);
        return promises.Count == 0 ? null : new(promises, name);
    }

    /// <summary>Hashes the bytes that are still to be decoded.</summary>
    public IBlockSource Watch(IBlockSource encoded) => new Hashed(encoded, NewCheck(), atEnd: null);

    /// <summary>Hashes the content, and throws in place of ending if it does not match.</summary>
    public IBlockSource Verify(IBlockSource content) => new Hashed(content, NewCheck(), Judge);

    public void Dispose() => checks.ForEach(check => check.Dispose());

    DigestCheck NewCheck()
    {
        checks.Add(DigestCheck.Of(promises)!);
        return checks[^1];
    }

    void Judge()
    {
        var mismatches = checks.ConvertAll(check => check.Mismatch());
        if (!mismatches.Contains(null))
            throw BindingException.Damaged(name, mismatches[0]!);
    }

    sealed class Hashed(IBlockSource source, DigestCheck check, Action? atEnd) : IBlockSource
    {
        public Pull TryRead(out ReadOnlyMemory<byte> block)
        {
            var pull = source.TryRead(out block);
            if (pull == Pull.Data)
                check.Append(block.Span);
            else if (pull == Pull.End)
                atEnd?.Invoke();
            return pull;
        }
    }
}
