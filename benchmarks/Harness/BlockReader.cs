using System.Buffers;
using System.IO.Pipelines;

namespace Benchmarks;

/// <summary>Gives a body as Kestrel does: in 4 KiB blocks, with 256 KiB more once all that came before was examined.</summary>
sealed class BlockReader(ReadOnlySequence<byte> unread) : PipeReader
{
    const int BlockSize = 4 << 10,
        ReadSize = 256 << 10;

    SequencePosition arrived = unread.Start;
    bool wantsMore = true;

    public static ReadOnlySequence<byte> Split(byte[] body)
    {
        var first = new Block(body, 0);
        var last = first;
        for (var at = BlockSize; at < body.Length; at += BlockSize)
            last = last.Append(new(body, at));
        return new(first, 0, last, last.Memory.Length);
    }

    public override bool TryRead(out ReadResult result)
    {
        var coming = unread.Slice(arrived).Length;
        var taken = wantsMore ? Math.Min(coming, ReadSize) : 0;
        arrived = unread.GetPosition(taken, arrived);
        result = new(unread.Slice(0, arrived), isCanceled: false, isCompleted: taken == coming);
        return true;
    }

    public override ValueTask<ReadResult> ReadAsync(CancellationToken cancellationToken = default)
    {
        TryRead(out var result);
        return new(result);
    }

    public override void AdvanceTo(SequencePosition consumed) => AdvanceTo(consumed, consumed);

    public override void AdvanceTo(SequencePosition consumed, SequencePosition examined)
    {
        wantsMore = unread.Slice(examined, arrived).IsEmpty;
        unread = unread.Slice(consumed);
    }

    public override void CancelPendingRead() { }

    public override void Complete(Exception? exception = null) { }

    sealed class Block : ReadOnlySequenceSegment<byte>
    {
        public Block(byte[] body, int at) => (Memory, RunningIndex) = (body.AsMemory(at, Math.Min(BlockSize, body.Length - at)), at);

        public Block Append(Block next) => (Block)(Next = next);
    }
}
