using System.Runtime.CompilerServices;

namespace MultipartGen;

enum SlotState : byte
{
    Absent,
    Null,
    Set,
}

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
    public readonly T Get<T>() =>
        IsInline<T>() && Reference is null ? Unsafe.As<Bits, T>(ref Unsafe.AsRef(in bits))
        : Reference is null ? default!
        : (T)Reference;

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

/// <summary>Moves a collection's items in and out of slots. Implemented by structs, so that the calls inline.</summary>
interface ISlotAccess<T>
{
    T Unpack(in Slot slot);

    Slot Pack(T value);
}

readonly struct PlainAccess<T> : ISlotAccess<T>
{
    public T Unpack(in Slot slot) => slot.Get<T>();

    public Slot Pack(T value) => Slot.Of(value);
}

readonly struct NullableAccess<T> : ISlotAccess<T?>
    where T : struct
{
    public T? Unpack(in Slot slot) => slot.HasValue ? slot.Get<T>() : null;

    public Slot Pack(T? value) => value is { } present ? Slot.Of(present) : Slot.Null;
}
