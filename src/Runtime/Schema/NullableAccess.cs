namespace MultipartGen.Schema;

readonly struct NullableAccess<T> : ISlotAccess<T?>
    where T : struct
{
    public T? Unpack(in Slot slot) => slot.HasValue ? slot.Get<T>() : null;

    public Slot Pack(T? value) => value is { } present ? Slot.Of(present) : Slot.Null;
}
