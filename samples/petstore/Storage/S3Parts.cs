using Microsoft.IO;

namespace Petstore;

/// <summary>Cuts a stream of unknown length into the parts that S3 takes: at most 10,000, and all but the last of 5 MiB or more.</summary>
static class S3Parts
{
    public const int MaxCount = 10_000;

    const int FirstSize = 5 << 20;
    const int PartsPerDoubling = 2_000;
    const int BlockSize = 256 << 10;

    // A part is a chain of blocks, so it holds only as much memory as has arrived.
    static readonly RecyclableMemoryStreamManager Pool = new(new RecyclableMemoryStreamManager.Options
    {
        BlockSize = BlockSize,
        MaximumSmallPoolFreeBytes = 32 << 20,
        MaximumLargePoolFreeBytes = 1 << 20,
    });

    /// <summary>From 5 MiB up to 80 MiB, which comes to 302 GiB in all.</summary>
    public static int SizeOf(int number) => FirstSize << ((number - 1) / PartsPerDoubling);

    /// <summary>Reads a part, which is short only at the end of the content. The caller disposes it.</summary>
    public static async Task<Stream> ReadAsync(Stream content, int number, CancellationToken cancellationToken)
    {
        var part = Pool.GetStream();
        try
        {
            // Every size is a whole number of blocks, so no read goes past it.
            while (part.Length < SizeOf(number))
            {
                var count = await content.ReadAsync(part.GetMemory(), cancellationToken);
                if (count == 0)
                    break;
                part.Advance(count);
            }

            part.Position = 0;
            return part;
        }
        catch
        {
            await part.DisposeAsync();
            throw;
        }
    }
}
