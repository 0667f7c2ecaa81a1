namespace MultipartGen.Multipart;

/// <summary>What ends the lines that frame a body. Its first delimiter line decides for all the others.</summary>
enum LineEnds : byte
{
    Unknown,
    CrLf,
    Lf,
}
