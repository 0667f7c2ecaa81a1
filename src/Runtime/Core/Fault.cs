namespace MultipartGen.Core;

/// <summary>One thing wrong with a message.</summary>
record struct Fault(string Path, string Message, bool IsMissing)
{
    public readonly string Key =>
        Path.Length == 0 ? "$"
        : Path[0] == '.' ? Path[1..]
        : Path;
}
