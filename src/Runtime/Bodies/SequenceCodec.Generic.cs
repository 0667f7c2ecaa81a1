using System.Runtime.CompilerServices;

namespace MultipartGen.Bodies;

sealed class SequenceCodec<T, TAccess>(Field items) : SequenceCodec(items)
    where TAccess : struct, ISlotAccess<T>
{
    internal override Type DescribedType => typeof(IReadOnlyList<T>);

    public override object Open(SequenceReader reader) => ReadAsync(reader, CancellationToken.None);

    public override async IAsyncEnumerable<Slot> Enumerate(object sequence, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        await foreach (var item in ((IAsyncEnumerable<T>)sequence).WithCancellation(cancellationToken).ConfigureAwait(false))
            yield return default(TAccess).Pack(item);
    }

    static async IAsyncEnumerable<T> ReadAsync(SequenceReader reader, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        using var claim = reader.Claim();
        while (await reader.NextAsync(cancellationToken).ConfigureAwait(false) is { State: not SlotState.Absent } item)
            yield return default(TAccess).Unpack(item);
    }
}
