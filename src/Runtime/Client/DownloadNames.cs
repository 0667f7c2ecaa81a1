using System.Text.RegularExpressions;

namespace MultipartGen.Client;

/// <summary>Undoes the two ways outside the standard in which servers write a download's name.</summary>
static partial class DownloadNames
{
    /// <summary>A Content-Disposition with raw UTF-8, which HttpClient has read as Latin-1, and percent-encoded UTF-8 decoded.</summary>
    public static string? AsBrowsersRead(string? header)
    {
        if (header is null)
            return null;
        if (!header.AsSpan().ContainsAnyExceptInRange('\0', '\u00ff'))
            header = Utf8Text.DecodeLoosely(Encoding.Latin1.GetBytes(header));
        if (header.Contains("filename*", StringComparison.OrdinalIgnoreCase))
            return header;
        return Escapes().Replace(header, escapes => Uri.UnescapeDataString(escapes.Value));
    }

    // Spaces and all beyond ASCII, so that no quote or semicolon appears in the header.
    [GeneratedRegex("(%20|%[89A-Fa-f][0-9A-Fa-f])+")]
    private static partial Regex Escapes();
}
