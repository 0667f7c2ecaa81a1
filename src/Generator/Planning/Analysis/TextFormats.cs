using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>The formats of strings that the runtime's <c>TextFormat</c> knows.</summary>
internal static class TextFormats
{
    static readonly HashSet<string> Untyped = Words.Set("email hostname ipv4 ipv6 uri uri-reference time duration");

    /// <summary>Whether it is known, and has no type of its own that checks it.</summary>
    public static bool NeedsCheck(string? format) => format is not null && Untyped.Contains(format);

    public static bool IsKnown(string? format) => NeedsCheck(format) || Primitives.IsParsed(format);
}
