using System.Security.Cryptography;

namespace MultipartGen.Integrity;

/// <summary>Reads and writes Content-Digest (RFC 9530), and reads Content-MD5 (RFC 1864).</summary>
static class DigestHeaders
{
    public const string Digest = "Content-Digest";
    public const string Md5 = "Content-MD5";

    const int ReadSize = 256 << 10;
    const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    public static bool IsOne(string name) => name.Equals(Digest, AnyCase) || name.Equals(Md5, AnyCase);

    /// <summary>Whether a Trailer header says that a digest follows the content.</summary>
    public static bool IsAnnounced(string? trailer) => trailer is not null && Members(trailer).Contains(Digest, StringComparer.OrdinalIgnoreCase);

    /// <summary>The Content-Digest of the rest of a stream. The platform's HashDataAsync would read it 4 KiB at a time.</summary>
    public static async Task<string> ComputeAsync(Stream content, CancellationToken cancellationToken)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var buffer = ArrayPool<byte>.Shared.Rent(ReadSize);
        try
        {
            int count;
            while ((count = await content.ReadAsync(buffer, cancellationToken).ConfigureAwait(false)) > 0)
                hash.AppendData(buffer, 0, count);
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }

        return $"sha-256=:{Convert.ToBase64String(hash.GetHashAndReset())}:";
    }

    /// <summary>The digests of known algorithms. One that cannot be read is a fault at <paramref name="path"/> if strict, and else passed over.</summary>
    public static List<Promise> Read(string? digest, string? md5, bool strict, string path = "")
    {
        List<Promise> promises = [];
        foreach (var member in Members(digest))
        {
            var withoutParameters = member.Split(';')[0];
            var pair = withoutParameters.Split('=', 2, StringSplitOptions.TrimEntries);
            var text = pair.Length == 2 ? pair[1].Trim(':') : "";
            if (pair[0].Equals("sha-256", AnyCase))
                Add($"{Digest} (sha-256)", HashAlgorithmName.SHA256, SHA256.HashSizeInBytes, text);
            else if (pair[0].Equals("sha-512", AnyCase))
                Add($"{Digest} (sha-512)", HashAlgorithmName.SHA512, SHA512.HashSizeInBytes, text);
        }

        foreach (var member in Members(md5))
            Add(Md5, HashAlgorithmName.MD5, MD5.HashSizeInBytes, member.Trim('"'));
        return promises;

        void Add(string label, HashAlgorithmName algorithm, int length, string text)
        {
            if (Decode(text, length) is { } value)
                promises.Add(new(label, algorithm, value));
            else if (strict)
                throw BindingException.Damaged(path, FormattableString.Invariant($"Expected the {label} to be {length} bytes in base64, but got '{Utf8Text.Excerpt(text)}'."));
        }
    }

    static string[] Members(string? list) => list?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];

    static byte[]? Decode(string text, int length)
    {
        // Some senders write hexadecimal, which its length tells from base64.
        if (text.Length == 2 * length && text.All(char.IsAsciiHexDigit))
            return Convert.FromHexString(text);
        // RFC 8941 asks that missing padding be forgiven.
        var padded = text.PadRight((text.Length + 3) / 4 * 4, '=');
        var value = new byte[length];
        return Convert.TryFromBase64String(padded, value, out var written) && written == length ? value : null;
    }
}
