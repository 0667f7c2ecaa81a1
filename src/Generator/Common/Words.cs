namespace MultipartGen.Generator.Common;

internal static class Words
{
    /// <summary>The words of a list that is separated by spaces, which is shorter to read than a list of literals.</summary>
    public static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
