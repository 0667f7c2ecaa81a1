namespace MultipartGen.Forms;

/// <summary>In rising order of how much of the part is kept.</summary>
enum PartAction : byte
{
    Skip,
    Refuse,
    Text,
    File,
}
