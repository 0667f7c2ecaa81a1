using static MultipartGen.Integrity.Containers;

namespace MultipartGen.Integrity;

/// <summary>
/// What common files begin with. The patterns are those of the WHATWG MIME Sniffing standard where it has one, widened where it
/// would refuse real files. A format comes before the container that it is kept in. Each type has only its usual name here.
/// </summary>
static class Signatures
{
    const string Office = "application/vnd.openxmlformats-officedocument.";
    const string Word = $"{Office}wordprocessingml.document {Office}wordprocessingml.template application/vnd.ms-word.document.macroEnabled.12";
    const string Excel = $"{Office}spreadsheetml.sheet {Office}spreadsheetml.template application/vnd.ms-excel.sheet.macroEnabled.12";
    const string PowerPoint =
        $"{Office}presentationml.presentation {Office}presentationml.slideshow application/vnd.ms-powerpoint.presentation.macroEnabled.12";

    static readonly FileFormat[] Images =
    [
        new(Begins("\u0089PNG\r\n\u001A\n"), "image/png", "image/apng"),
        new(Begins("\u00FF\u00D8\u00FF"), "image/jpeg"),
        new(Begins("GIF87a", "GIF89a"), "image/gif"),
        new(Begins("RIFF????WEBPVP"), "image/webp"),
        new(Begins("BM"), "image/bmp"),
        new(Begins("\0\0\u0001\0", "\0\0\u0002\0"), "image/vnd.microsoft.icon"),
        new(Begins("II*\0", "MM\0*", "II+\0", "MM\0+"), "image/tiff"),
        new(Begins("\u00FF\n", "\0\0\0\fJXL \r\n\u0087\n"), "image/jxl"),
        new(Begins("\0\0\0\fjP  \r\n\u0087\n"), "image/jp2", "image/jpx"),
        new(Begins("8BPS"), "image/vnd.adobe.photoshop"),
        new(HasBrand("avif", "avis"), "image/avif"),
        new(HasBrand("hei", "hev"), "image/heic", "image/heic-sequence"),
        new(HasBrand("mif1", "msf1", "hei", "hev"), "image/heif", "image/heif-sequence"),
    ];

    static readonly FileFormat[] AudioAndVideo =
    [
        new(Begins("ID3"), "audio/mpeg", "audio/aac audio/flac"),
        new(MpegAudio.IsFrame, "audio/mpeg"),
        new(MpegAudio.IsAac, "audio/aac"),
        new(Begins("RIFF????WAVE", "RF64????WAVE"), "audio/wav"),
        new(Begins("FORM????AIFF", "FORM????AIFC"), "audio/aiff"),
        new(Begins("fLaC"), "audio/flac"),
        new(Begins("MThd\0\0\0\u0006"), "audio/midi"),
        new(Begins("#!AMR"), "audio/amr"),
        new(Begins("OggS\0"), "application/ogg audio/ogg video/ogg", "audio/opus"),
        new(Begins("RIFF????AVI "), "video/x-msvideo"),
        new(HasDocType("webm"), "video/webm audio/webm video/x-matroska audio/x-matroska audio/matroska"),
        new(HasDocType("matroska"), "video/x-matroska audio/x-matroska audio/matroska"),
        new(HasBrand("qt  "), "video/quicktime"),
        new(Begins("????moov", "????mdat", "????wide", "????free", "????skip", "????pnot"), "", "video/quicktime"),
        new(HasBrand("M4A ", "M4B "), "audio/mp4"),
        new(HasBrand("3g"), "video/3gpp audio/3gpp", "video/3gpp2 audio/3gpp2"),
        // The standard knows only the first of these brands.
        new(HasBrand("mp4", "iso", "avc1", "dash", "M4", "3g"), "video/mp4 audio/mp4 application/mp4"),
        new(Begins("\0\0\u0001\u00BA", "\0\0\u0001\u00B3"), "video/mpeg"),
        new(IsTransportStream, "video/mp2t", "video/mpeg"),
        new(Begins("FLV\u0001"), "video/x-flv"),
        new(Begins("0&\u00B2u\u008Ef\u00CF\u0011"), "video/x-ms-asf", "video/x-ms-wmv audio/x-ms-wma"),
    ];

    static readonly FileFormat[] Documents =
    [
        new(Begins("%PDF-"), "application/pdf"),
        new(Begins("%!PS", "\u00C5\u00D0\u00D3\u00C6"), "application/postscript"),
        new(Begins("{\\rtf"), "application/rtf"),
        new(Begins("\u00D0\u00CF\u0011\u00E0\u00A1\u00B1\u001A\u00E1"), "", "application/msword application/vnd.ms-excel application/vnd.ms-powerpoint application/vnd.ms-outlook"),
        new(IsOfficePackage("word/"), "", Word),
        new(IsOfficePackage("xl/"), "", Excel),
        new(IsOfficePackage("ppt/"), "", PowerPoint),
        NamesItself("application/vnd.oasis.opendocument.text"),
        NamesItself("application/vnd.oasis.opendocument.spreadsheet"),
        NamesItself("application/vnd.oasis.opendocument.presentation"),
        NamesItself("application/epub+zip"),
    ];

    static readonly FileFormat[] Archives =
    [
        new(Begins("PK\u0003\u0004", "PK\u0005\u0006", "PK\a\b"), "application/zip", "application/java-archive application/vnd.android.package-archive"),
        new(Begins("\u001F\u008B\b"), "application/gzip"),
        new(Begins("Rar!\u001A\a\0", "Rar!\u001A\a\u0001\0"), "application/vnd.rar"),
        new(Begins("7z\u00BC\u00AF'\u001C"), "application/x-7z-compressed"),
        new(Begins("BZh"), "application/x-bzip2"),
        new(Begins("\u00FD7zXZ\0"), "application/x-xz"),
        new(Begins("(\u00B5/\u00FD", "?*M\u0018"), "application/zstd"),
        new(Begins(new string('?', 257) + "ustar"), "application/x-tar"),
        // An archive with no files is only its end.
        new(Begins(new string('\0', 1024)), "", "application/x-tar"),
    ];

    static readonly FileFormat[] Fonts =
    [
        new(Begins("wOFF"), "font/woff"),
        new(Begins("wOF2"), "font/woff2"),
        new(Begins("OTTO"), "font/otf"),
        new(Begins("\0\u0001\0\0", "true\0"), "font/ttf", "font/otf"),
        new(Begins("ttcf"), "font/collection"),
    ];

    static readonly FileFormat[] All = [.. Images, .. AudioAndVideo, .. Documents, .. Archives, .. Fonts];

    static readonly Dictionary<string, FileFormat[]> ByType = All
        .SelectMany(format => format.AllTypes, (format, type) => (Format: format, Type: type))
        .GroupBy(entry => entry.Type, entry => entry.Format)
        .ToDictionary(group => group.Key, group => group.ToArray(), StringComparer.OrdinalIgnoreCase);

    /// <summary>Null for a type that has no signature.</summary>
    public static bool? Fits(string type, ReadOnlySpan<byte> start)
    {
        if (!ByType.TryGetValue(type, out var formats))
            return null;
        foreach (var format in formats)
        {
            if (format.Matches(start))
                return true;
        }

        return false;
    }

    /// <summary>The types that some first bytes show a file to be, the likeliest first.</summary>
    public static List<string> Identify(ReadOnlySpan<byte> start)
    {
        List<string> types = [];
        foreach (var format in All)
        {
            if (format.Matches(start))
                types.AddRange(format.Names);
        }

        return types;
    }

    static FileFormat NamesItself(string type) => new(HasMimetypeEntry(type), type);

    /// <summary>Each character is one byte, and a question mark is any.</summary>
    static FileFormat.Test Begins(params string[] patterns) => start =>
    {
        foreach (var pattern in patterns)
        {
            var index = 0;
            while (index < pattern.Length && index < start.Length && (pattern[index] == '?' || pattern[index] == start[index]))
                index++;
            if (index == pattern.Length)
                return true;
        }

        return false;
    };
}
