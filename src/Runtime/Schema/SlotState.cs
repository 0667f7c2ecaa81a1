namespace MultipartGen.Schema;

enum SlotState : byte
{
    Absent,
    Null,
    Set,
}
