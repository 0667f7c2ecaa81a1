namespace MultipartGen.Schema;

/// <summary>Moves a collection's items in and out of slots. Implemented by structs, so that the calls inline.</summary>
interface ISlotAccess<T>
{
    T Unpack(in Slot slot);

    Slot Pack(T value);
}
