using System.Buffers;
using System.IO.Pipelines;

namespace Fuzz;

/// <summary>Gives one more block for each read, and spoils what was consumed, as the next request on a connection would.</summary>
sealed class BlockReader(byte[] body, int blockSize) : PipeReader
{
    readonly byte[] bytes = [.. body];
    ReadOnlySequence<byte> given;
    int start,
        end;

    public override bool TryRead(out ReadResult result)
    {
        end = Math.Min(end + blockSize, bytes.Length);
        given = new(bytes, start, end - start);
        result = new(given, isCanceled: false, isCompleted: end == bytes.Length);
        return true;
    }

    public override ValueTask<ReadResult> ReadAsync(CancellationToken cancellationToken = default)
    {
        TryRead(out var result);
        return new(result);
    }

    public override void AdvanceTo(SequencePosition consumed)
    {
        var count = (int)given.Slice(0, consumed).Length;
        bytes.AsSpan(start, count).Fill((byte)'#');
        start += count;
    }

    public override void AdvanceTo(SequencePosition consumed, SequencePosition examined) => AdvanceTo(consumed);

    public override void CancelPendingRead() { }

    public override void Complete(Exception? exception = null) { }
}
