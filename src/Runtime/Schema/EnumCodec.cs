using System.Runtime.CompilerServices;

namespace MultipartGen.Schema;

/// <summary>An enum of strings, whose members count up from zero in the order of their wire values, or have <see cref="EnumNumbers"/>.</summary>
sealed class EnumCodec<T>(string[] values) : ScalarCodec
    where T : struct, Enum
{
    // A client remembers values that the spec lacks, so that they can be sent on. A server cannot make it remember without bound.
    const int MostUnknown = 1024,
        LongestUnknown = 256,
        Forgotten = int.MinValue;

    // Each spec that refers to the enum has a codec for it, and they must agree.
    static readonly List<string> Unknown = [];

    readonly NameTable names = new([.. values.Select(Encoding.UTF8.GetBytes)]);

    // The enum itself says how it is numbered, so a spec of another edition can refer to it.
    readonly int[]? numbers = Enum.IsDefined(default(T)) ? null : EnumNumbers.Of(values);
    Dictionary<int, string>? byNumber;

    internal override string Expected =>
        "one of " + string.Join(", ", values.Take(20).Select(value => $"'{value}'")) + (values.Length > 20 ? ", ..." : "");

    public override bool HoldsCommas { get; } = values.Any(value => value.Contains(',', StringComparison.Ordinal));

    public override string? OnlyValue => values is [var only] ? only : null;

    internal override Type DescribedType => typeof(T);

    public override bool TryParse(ReadOnlySpan<byte> text, ref Slot slot, CodecContext context)
    {
        var index = names.IndexOf(text);
        if (index < 0 && context.Mode.Strict)
            return false;
        slot.Set(Unsafe.BitCast<int, T>(index >= 0 ? numbers?[index] ?? index : Remember(text)));
        return index >= 0 || Tolerance.Overlooks(context);
    }

    public override bool IsDefined(in Slot slot) => Find(slot.Get<T>()) is not null;

    public override void Format(in Slot slot, ByteBuffer output) => output.Append(WireValue(slot.Get<T>()));

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context) =>
        writer.WriteStringValue(WireValue(slot.Get<T>()));

    internal override bool Lists(ReadOnlySpan<byte> text) => names.IndexOf(text) >= 0;

    string WireValue(T value) => Find(value) ?? throw new InvalidOperationException($"{value} is not a value of {typeof(T).Name}.");

    string? Find(T value)
    {
        var number = Unsafe.BitCast<T, int>(value);
        if (number < 0)
        {
            lock (Unknown)
                return ~number < Unknown.Count ? Unknown[~number] : null;
        }

        if (numbers is null)
            return number < values.Length ? values[number] : null;
        // Racing threads store equal tables.
        byNumber ??= numbers.Zip(values).ToDictionary();
        return byNumber.GetValueOrDefault(number);
    }

    static int Remember(ReadOnlySpan<byte> text)
    {
        if (text.Length > LongestUnknown)
            return Forgotten;
        var value = Encoding.UTF8.GetString(text);
        lock (Unknown)
        {
            if (Unknown.IndexOf(value) is >= 0 and var known)
                return ~known;
            if (Unknown.Count == MostUnknown)
                return Forgotten;
            Unknown.Add(value);
            return -Unknown.Count;
        }
    }
}
