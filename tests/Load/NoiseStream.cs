using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Load;

/// <summary>Bytes that no other seed gives, made and hashed as they are read.</summary>
sealed class NoiseStream(int seed, long length) : OneWayStream
{
    readonly IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
    ulong state = (ulong)seed;
    long left = length;

    public override bool CanRead => true;

    /// <summary>The hash, once all was read.</summary>
    public string? Sha256 => left == 0 ? Convert.ToHexString(hash.GetCurrentHash()) : null;

    public override int Read(Span<byte> buffer)
    {
        buffer = buffer[..(int)Math.Min(buffer.Length, left)];
        foreach (ref var word in MemoryMarshal.Cast<byte, ulong>(buffer))
            word = state = state * 6364136223846793005 + 1442695040888963407;
        buffer[(buffer.Length & ~7)..].Fill((byte)state);
        hash.AppendData(buffer);
        left -= buffer.Length;
        return buffer.Length;
    }

    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) => new(Read(buffer.Span));

    protected override void Dispose(bool disposing)
    {
        hash.Dispose();
        base.Dispose(disposing);
    }
}
