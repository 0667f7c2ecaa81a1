namespace MultipartGen.Integrity;

/// <summary>A signature, and the media types that it stands for. Lists are separated by spaces.</summary>
/// <param name="matches">Whether a file's first bytes have the signature.</param>
/// <param name="names">The types that the signature shows a file to be, the usual one first.</param>
/// <param name="alsoFits">Other types that begin in the same way. A file keeps one of these, but its bytes alone never give it one.</param>
sealed class FileFormat(FileFormat.Test matches, string names, string alsoFits = "")
{
    public delegate bool Test(ReadOnlySpan<byte> start);

    public Test Matches => matches;

    public string[] Names { get; } = names.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public IEnumerable<string> AllTypes => Names.Concat(alsoFits.Split(' ', StringSplitOptions.RemoveEmptyEntries));
}
