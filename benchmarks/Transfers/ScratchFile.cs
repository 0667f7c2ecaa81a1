namespace Benchmarks;

/// <summary>A temp file of random bytes.</summary>
sealed class ScratchFile : IDisposable
{
    public ScratchFile(int mebibytes)
    {
        var block = Payload.Random(1 << 20);
        using var file = File.Create(Path);
        for (var index = 0; index < mebibytes; index++)
            file.Write(block);
        // So that writing it back takes no time from a turn.
        file.Flush(flushToDisk: true);
        Length = file.Length;
    }

    public string Path { get; } = System.IO.Path.GetTempFileName();

    public long Length { get; }

    public void Dispose() => File.Delete(Path);
}
