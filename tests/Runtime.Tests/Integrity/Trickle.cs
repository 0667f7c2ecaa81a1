namespace MultipartGen.Tests;

/// <summary>Gives at most a fixed number of bytes at each read.</summary>
sealed class Trickle(byte[] bytes, int size) : MemoryStream(bytes)
{
    public override bool CanSeek => false;

    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        base.ReadAsync(buffer[..Math.Min(size, buffer.Length)], cancellationToken);
}
