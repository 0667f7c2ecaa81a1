namespace MultipartGen.Schema;

/// <summary>Decides which of readOnly and writeOnly members are required, and which are left out.</summary>
enum Direction : byte
{
    Neither = 0,
    Request = 1,
    Response = 2,
}
