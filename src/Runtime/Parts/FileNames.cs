namespace MultipartGen.Parts;

/// <summary>Makes a name that a sender chose safe on Windows, Linux and macOS alike.</summary>
static class FileNames
{
    const int MostBytes = 255;

    public static string? Safe(string? raw)
    {
        if (raw is null)
            return null;
        var segment = raw.AsSpan(raw.AsSpan().LastIndexOfAny('/', '\\') + 1);
        var kept = new StringBuilder();
        foreach (var rune in segment.EnumerateRunes())
        {
            if (IsReserved(rune))
                kept.Append('_');
            else if (!IsInvisible(rune))
                kept.Append(rune.ToString());
        }

        // Windows drops final dots and spaces, which would turn ".. " into "..".
        var name = kept.ToString().TrimStart(' ').TrimEnd('.', ' ');
        name = Shorten(name);
        if (name.Length == 0)
            return null;
        return IsDevice(name) ? Shorten("_" + name) : name;
    }

    // Windows takes a colon for a drive or a stream, and allows none of the others. Elsewhere a quote stays: real names hold them.
    static bool IsReserved(Rune rune) =>
        rune.Value is ':' or '*' or '?' or '<' or '>' or '|' || (rune.Value == '"' && OperatingSystem.IsWindows());

    // Direction overrides can make "gpj.exe" look like "exe.jpg".
    static bool IsInvisible(Rune rune) => Rune.IsControl(rune) || rune.Value is (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069);

    static bool IsDevice(string name) =>
        name.Split('.')[0].TrimEnd(' ').ToUpperInvariant()
            is "CON"
                or "PRN"
                or "AUX"
                or "NUL"
                or "CONIN$"
                or "CONOUT$"
                or ['C', 'O', 'M', (>= '0' and <= '9') or '¹' or '²' or '³']
                or ['L', 'P', 'T', (>= '0' and <= '9') or '¹' or '²' or '³'];

    static string Shorten(string name)
    {
        if (Encoding.UTF8.GetByteCount(name) <= MostBytes)
            return name;
        var extension = Path.GetExtension(name) is { Length: <= 16 } usual ? usual : "";
        System.Text.Unicode.Utf8.FromUtf16(
            name,
            stackalloc byte[MostBytes - Encoding.UTF8.GetByteCount(extension)],
            out var fitting,
            out _
        );
        return (name[..fitting] + extension).TrimEnd('.', ' ');
    }
}
