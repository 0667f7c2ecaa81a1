namespace MultipartGen.Core;

/// <summary>One thing wrong with a message.</summary>
record struct Fault(string Path, string Message, bool IsMissing)
{
    /// <summary>The path as a refusal shows it.</summary>
    public readonly string Key
    {
        get
        {
            if (Path.Length == 0)
                return "$";
            return Path[0] == '.' ? Path[1..] : Path;
        }
    }
}
