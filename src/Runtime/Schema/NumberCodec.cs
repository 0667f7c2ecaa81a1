using System.Buffers.Text;
using System.Numerics;

namespace MultipartGen.Schema;

/// <summary>Numbers of one C# type.</summary>
/// <param name="expected">Completes "Expected ...".</param>
/// <param name="orText">Whether JSON may hold the number as a string, as ASP.NET Core's own specs allow.</param>
sealed class NumberCodec<T>(string expected, bool orText = false) : ScalarCodec
    where T : struct, INumber<T>
{
    static bool IsInteger => typeof(T) == typeof(int) || typeof(T) == typeof(long) || typeof(T) == typeof(ulong);

    internal override string Expected => expected;

    internal override Type DescribedType => typeof(T);

    public override bool TryParse(ReadOnlySpan<byte> text, ref Slot slot, CodecContext context)
    {
        if (TryParsePlain(text, ref slot))
            return true;
        // To JSON Schema, 1.0 and 1e2 are integers.
        return IsInteger
            && ExactNumber.TryParse(text, out var exact)
            && exact.ToInteger() is { } digits
            && TryParsePlain(Encoding.ASCII.GetBytes(digits), ref slot);
    }

    public override void Format(in Slot slot, ByteBuffer output) => FormatInvariant(Finite(slot), output);

    internal override bool Accepts(JsonTokenType token) => token == JsonTokenType.Number || (orText && token == JsonTokenType.String);

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context)
    {
        var value = Finite(slot);
        if (typeof(T) == typeof(double))
            writer.WriteNumberValue((double)(object)value);
        else if (typeof(T) == typeof(float))
            writer.WriteNumberValue((float)(object)value);
        else if (typeof(T) == typeof(decimal))
            writer.WriteNumberValue((decimal)(object)value);
        else if (typeof(T) == typeof(ulong))
            writer.WriteNumberValue((ulong)(object)value);
        else
            writer.WriteNumberValue(long.CreateTruncating(value));
    }

    protected override bool Check(Constraints limits, ReadOnlySpan<byte> text, in Slot slot, CodecContext context) =>
        limits.CheckNumber(text, context);

    static T Finite(in Slot slot) =>
        slot.Get<T>() is var value && T.IsFinite(value)
            ? value
            : throw new InvalidOperationException("NaN and infinity have no form on the wire.");

    static bool TryParsePlain(ReadOnlySpan<byte> text, ref Slot slot)
    {
        int used;
        if (typeof(T) == typeof(int))
            return Keep(Utf8Parser.TryParse(text, out int value, out used), value, text.Length - used, ref slot);
        if (typeof(T) == typeof(long))
            return Keep(Utf8Parser.TryParse(text, out long value, out used), value, text.Length - used, ref slot);
        if (typeof(T) == typeof(ulong))
            return Keep(Utf8Parser.TryParse(text, out ulong value, out used), value, text.Length - used, ref slot);
        if (typeof(T) == typeof(float))
            return Keep(Utf8Parser.TryParse(text, out float value, out used), value, text.Length - used, ref slot);
        if (typeof(T) == typeof(double))
            return Keep(Utf8Parser.TryParse(text, out double value, out used), value, text.Length - used, ref slot);
        return Keep(Utf8Parser.TryParse(text, out decimal amount, out used), amount, text.Length - used, ref slot);
    }

    static bool Keep<TValue>(bool parsed, TValue value, int unread, ref Slot slot)
        where TValue : INumber<TValue>
    {
        if (!parsed || unread != 0 || !TValue.IsFinite(value))
            return false;
        slot.Set(value);
        return true;
    }
}
