namespace MultipartGen.Bodies;

/// <summary>Items that come one by one: JSON Lines or server-sent events.</summary>
abstract class SequenceCodec(Field items) : BodyOnlyCodec
{
    public Field Items => items;

    internal override string Expected => "a sequence";

    public abstract object Open(SequenceReader reader);

    public abstract IAsyncEnumerable<Slot> Enumerate(object sequence, CancellationToken cancellationToken);
}
