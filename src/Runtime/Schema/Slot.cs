using System.Runtime.CompilerServices;

namespace MultipartGen.Schema;

/// <summary>Holds a value of any type without boxing it, so that one reader and one writer serve every model.</summary>
struct Slot
{
    public object? Reference;
    Bits bits;
    public SlotState State;

    public static Slot Null => new() { State = SlotState.Null };

    public readonly bool HasValue => State == SlotState.Set;

    public static Slot Of<T>(T value)
    {
        Slot slot = default;
        slot.Set(value);
        return slot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Get<T>()
    {
        if (Reference is not null)
            return (T)Reference;
        return IsInline<T>() ? Unsafe.As<Bits, T>(ref Unsafe.AsRef(in bits)) : default!;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set<T>(T value)
    {
        if (IsInline<T>())
            Unsafe.As<Bits, T>(ref bits) = value;
        else
            Reference = value;
        State = value is null ? SlotState.Null : SlotState.Set;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool IsInline<T>() =>
        default(T) is not null && !RuntimeHelpers.IsReferenceOrContainsReferences<T>() && Unsafe.SizeOf<T>() <= Unsafe.SizeOf<Bits>();

    // Wide enough for decimal, Guid and DateTimeOffset.
    [InlineArray(2)]
    struct Bits
    {
        long word;
    }
}
