namespace MultipartGen.Schema;

readonly struct PlainAccess<T> : ISlotAccess<T>
{
    public T Unpack(in Slot slot) => slot.Get<T>();

    public Slot Pack(T value) => Slot.Of(value);
}
