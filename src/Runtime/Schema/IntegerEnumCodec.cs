namespace MultipartGen.Schema;

/// <summary>An enum of integers, whose members have their wire values.</summary>
sealed class IntegerEnumCodec<T> : ScalarCodec
    where T : struct, Enum
{
    public static readonly IntegerEnumCodec<T> Instance = new();

    static readonly NumberCodec<long> Number = new("an integer");

    internal override string Expected => "one of " + string.Join(", ", Enum.GetValues<T>().Take(20).Select(value => value.ToString("D")));

    // The enum is based on long, so a slot holds both alike.
    internal override Type DescribedType => typeof(T);

    public override bool TryParse(ReadOnlySpan<byte> text, ref Slot slot, CodecContext context) =>
        Number.TryParse(text, ref slot, context) && (IsDefined(slot) || Tolerance.Overlooks(context));

    public override bool IsDefined(in Slot slot) => Enum.IsDefined(slot.Get<T>());

    public override void Format(in Slot slot, ByteBuffer output) => Number.Format(slot, output);

    internal override bool Accepts(JsonTokenType token) => token == JsonTokenType.Number;

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context)
    {
        if (context.Mode.Direction == Direction.Response && !IsDefined(slot))
            throw new InvalidOperationException($"{slot.Get<T>()} is not a value of {typeof(T).Name}.");
        Number.WriteJson(writer, slot, context);
    }

    protected override bool Check(Constraints limits, ReadOnlySpan<byte> text, in Slot slot, CodecContext context) =>
        limits.CheckNumber(text, context);
}
