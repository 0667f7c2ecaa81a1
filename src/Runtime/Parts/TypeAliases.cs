namespace MultipartGen.Parts;

/// <summary>The names that browsers, operating systems and libraries have for one and the same format.</summary>
static class TypeAliases
{
    const string Table = """
        image/jpeg image/jpg image/pjpeg; image/png image/x-png; image/bmp image/x-bmp image/x-ms-bmp image/x-windows-bmp;
        image/tiff image/tif image/x-tiff; image/vnd.microsoft.icon image/x-icon image/ico; image/svg+xml image/svg;
        audio/mpeg audio/mp3 audio/x-mp3 audio/mpeg3 audio/x-mpeg audio/x-mpeg-3; audio/mp4 audio/x-m4a audio/m4a;
        audio/wav audio/x-wav audio/wave audio/vnd.wave audio/x-pn-wav; audio/flac audio/x-flac; audio/aiff audio/x-aiff;
        audio/aac audio/x-aac audio/vnd.dlna.adts; audio/midi audio/x-midi audio/mid; audio/ogg audio/x-ogg;
        video/mp4 video/x-m4v; video/x-msvideo video/avi video/msvideo video/vnd.avi; video/x-matroska video/matroska;
        video/quicktime video/x-quicktime video/mov; video/mpeg video/mpg video/x-mpeg;
        text/csv application/csv text/x-csv application/x-csv text/comma-separated-values text/x-comma-separated-values;
        text/markdown text/x-markdown; text/vcard text/x-vcard; text/javascript application/javascript application/x-javascript;
        application/json text/json; application/xml text/xml; application/yaml application/x-yaml text/yaml text/x-yaml;
        application/jsonl application/x-ndjson application/ndjson application/jsonlines application/x-jsonlines;
        application/pdf application/x-pdf; application/rtf text/rtf application/x-rtf;
        application/zip application/x-zip-compressed application/x-zip; application/gzip application/x-gzip;
        application/x-tar application/tar; application/vnd.rar application/x-rar-compressed application/x-rar;
        application/java-archive application/x-java-archive; application/vnd.apache.parquet application/x-parquet;
        application/vnd.ms-excel application/msexcel application/x-msexcel application/excel application/x-excel;
        application/vnd.ms-powerpoint application/mspowerpoint application/powerpoint;
        font/woff application/font-woff application/x-font-woff; font/woff2 application/font-woff2;
        font/ttf application/x-font-ttf; font/otf application/x-font-otf
        """;

    static readonly Dictionary<string, string[]> Groups = Table
        .Split(';', StringSplitOptions.TrimEntries)
        .Select(entry => entry.Split(' '))
        .SelectMany(names => names.Select(name => KeyValuePair.Create(name, names)))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>The usual name of a type's format, without parameters.</summary>
    public static string Usual(string type)
    {
        var essence = type.Contains(';', StringComparison.Ordinal) ? MediaTypes.Essence(type).ToString() : type;
        return Groups.TryGetValue(essence, out var names) ? names[0] : essence;
    }

    /// <summary>The type under a name that one of the ranges allows, with its parameters. Null when it has no such name.</summary>
    public static string? Among(string[] ranges, string type, string? fileName)
    {
        var essence = MediaTypes.Essence(type).ToString();
        var parameters = type.IndexOf(';', StringComparison.Ordinal) is >= 0 and var start ? type[start..] : "";
        var byExtension = FileTypes.Of(fileName);
        var format = IsTypeOfItsProgram(essence, byExtension) ? byExtension! : essence;
        foreach (var name in Groups.GetValueOrDefault(format) ?? [format])
            if (MediaTypes.IsAnyOf(ranges, name))
                return name + parameters;
        return null;
    }

    /// <summary>Windows gives some files the type of the program that opens them. Only the extension tells which format it is.</summary>
    public static bool IsTypeOfItsProgram(string essence, string? byExtension) =>
        (essence.ToUpperInvariant(), byExtension)
            is ("APPLICATION/VND.MS-EXCEL", "text/csv" or "text/tab-separated-values")
                or ("APPLICATION/MSWORD", "application/rtf")
                or ("APPLICATION/X-COMPRESSED", "application/zip" or "application/gzip" or "application/x-7z-compressed" or "application/vnd.rar");
}
