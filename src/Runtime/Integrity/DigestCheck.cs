using System.Security.Cryptography;

namespace MultipartGen.Integrity;

/// <summary>Hashes bytes as they pass, and compares the result with what their headers promised.</summary>
sealed class DigestCheck : IDisposable
{
    readonly List<Promise> promises;
    readonly List<IncrementalHash> hashes = [];
    readonly Func<List<Promise>>? readTrailer;

    DigestCheck(List<Promise> promises, Func<List<Promise>>? readTrailer)
    {
        this.promises = promises;
        this.readTrailer = readTrailer;
        foreach (var promise in promises)
            Begin(promise.Algorithm);
        // Which algorithm a trailer uses is known only when it is too late to hash.
        if (readTrailer is null)
            return;
        Begin(HashAlgorithmName.SHA256);
        Begin(HashAlgorithmName.SHA512);
    }

    /// <summary>Null when there is nothing to check.</summary>
    public static DigestCheck? Of(List<Promise> promises, Func<List<Promise>>? readTrailer = null) =>
        promises.Count == 0 && readTrailer is null ? null : new(promises, readTrailer);

    public void Append(ReadOnlySpan<byte> bytes)
    {
        foreach (var hash in hashes)
            hash.AppendData(bytes);
    }

    /// <summary>Asked after the last byte. Null when every promise holds.</summary>
    public string? Mismatch()
    {
        foreach (var promise in promises.Concat(readTrailer?.Invoke() ?? []))
        {
            var actual = hashes.Find(hash => hash.AlgorithmName == promise.Algorithm)?.GetCurrentHash();
            if (actual is not null && !actual.AsSpan().SequenceEqual(promise.Value))
                return $"The bytes do not match their {promise.Label}, so they were changed on the way or the digest is of other bytes.";
        }

        return null;
    }

    public void Dispose()
    {
        hashes.ForEach(hash => hash.Dispose());
        hashes.Clear();
    }

    void Begin(HashAlgorithmName algorithm)
    {
        if (hashes.Exists(hash => hash.AlgorithmName == algorithm))
            return;
        try
        {
            hashes.Add(IncrementalHash.CreateHash(algorithm));
        }
        catch (Exception exception) when (algorithm == HashAlgorithmName.MD5 && exception is CryptographicException or PlatformNotSupportedException)
        {
            // A browser, or a system in FIPS mode, has no MD5. It is passed over like any unknown algorithm.
        }
    }
}
