#if NET10_0_OR_GREATER
using System.Buffers;
using System.Runtime.InteropServices;

namespace MultipartGen.Buffers;

/// <summary>
/// A fixed number of large blocks for all connections together. A pool is not told which connection asks, and one that stalls keeps
/// its block, so only the fixed number can keep a crowd of them cheap.
/// </summary>
sealed class LargeBlocks
{
    public const int SmallestSize = 64 << 10;

    const long BytesPerCore = 8 << 20;
    const long MostBytes = 64 << 20;
    const int ShareOfMemory = 32;

    readonly Block[] blocks;

    public LargeBlocks()
    {
        var budget = Math.Min(Environment.ProcessorCount * BytesPerCore, MostBytes);
        budget = Math.Min(budget, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / ShareOfMemory);
        // The largest hold all that a socket has queued, and so are the fastest.
        // The others serve a crowd, which would otherwise drop straight to Kestrel's 4 KiB.
        blocks = [.. Cut(budget / 2, 4 << 20), .. Cut(budget / 4, 256 << 10), .. Cut(budget / 4, SmallestSize)];
    }

    /// <summary>Always the first that is free, so that a few stay in the cache and the rest fall out of use.</summary>
    public IMemoryOwner<byte>? TryRent()
    {
        foreach (var block in blocks)
        {
            if (block.TryRent())
                return block;
        }

        return null;
    }

    /// <summary>Leaves to the garbage collector each block that nobody has rented since the last call.</summary>
    public void Trim()
    {
        foreach (var block in blocks)
            block.Trim();
    }

    public long BytesThatAre(bool rented) => blocks.Where(block => block.IsRented == rented).Sum(block => (long)block.Memory.Length);

    static IEnumerable<Block> Cut(long bytes, int size) => Enumerable.Range(0, (int)(bytes / size)).Select(_ => new Block(size));

    sealed class Block(int size) : IMemoryOwner<byte>
    {
        int taken;
        bool wasUsed;

        public Memory<byte> Memory { get; private set; }

        public bool IsRented => Volatile.Read(ref taken) != 0;

        public bool TryRent()
        {
            if (!TryTake())
                return false;
            wasUsed = true;
            try
            {
                // Pinned, as Kestrel's own are, since sockets write to it.
                if (Memory.IsEmpty)
                    Memory = MemoryMarshal.CreateFromPinnedArray(GC.AllocateUninitializedArray<byte>(size, pinned: true), 0, size);
                return true;
            }
            catch (OutOfMemoryException)
            {
                // A small block may still be had.
                Dispose();
                return false;
            }
        }

        public void Trim()
        {
            if (!TryTake())
                return;
            if (!wasUsed)
                Memory = default;
            wasUsed = false;
            Dispose();
        }

        public void Dispose() => Volatile.Write(ref taken, 0);

        bool TryTake() => !IsRented && Interlocked.Exchange(ref taken, 1) == 0;
    }
}
#endif
