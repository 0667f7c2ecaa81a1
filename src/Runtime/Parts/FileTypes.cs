namespace MultipartGen.Parts;

/// <summary>The media types of common extensions. ASP.NET Core has such a table, but a client must not need ASP.NET Core.</summary>
static class FileTypes
{
    const string Table = """
        image/png png apng; image/jpeg jpg jpeg jpe jfif; image/gif gif; image/webp webp; image/avif avif; image/heic heic; image/heif heif;
        image/bmp bmp; image/tiff tif tiff; image/svg+xml svg; image/vnd.microsoft.icon ico; image/jxl jxl; image/jp2 jp2;
        audio/mpeg mp3 mpga; audio/wav wav; audio/ogg ogg oga opus; audio/flac flac; audio/aac aac; audio/mp4 m4a; audio/webm weba; audio/aiff aif aiff;
        video/mp4 mp4 m4v; video/webm webm; video/quicktime mov; video/mpeg mpeg mpg; video/x-msvideo avi; video/x-matroska mkv; video/3gpp 3gp;
        text/plain txt log text; text/csv csv; text/tab-separated-values tsv; text/html html htm; text/css css; text/javascript js mjs;
        text/markdown md; text/calendar ics; text/vcard vcf; text/vtt vtt; message/rfc822 eml;
        application/json json; application/jsonl jsonl; application/x-ndjson ndjson; application/geo+json geojson; application/xml xml xsd;
        application/yaml yaml yml; application/pdf pdf; application/rtf rtf; application/epub+zip epub; application/wasm wasm; application/dicom dcm;
        application/zip zip; application/gzip gz tgz; application/x-tar tar; application/x-7z-compressed 7z; application/x-bzip2 bz2; application/zstd zst;
        application/vnd.rar rar; application/java-archive jar; application/vnd.android.package-archive apk; application/vnd.apache.parquet parquet;
        application/msword doc; application/vnd.ms-excel xls; application/vnd.ms-powerpoint ppt;
        application/vnd.openxmlformats-officedocument.wordprocessingml.document docx;
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet xlsx;
        application/vnd.openxmlformats-officedocument.presentationml.presentation pptx;
        application/vnd.oasis.opendocument.text odt; application/vnd.oasis.opendocument.spreadsheet ods; application/vnd.oasis.opendocument.presentation odp;
        font/woff woff; font/woff2 woff2; font/ttf ttf; font/otf otf; model/gltf-binary glb; model/stl stl
        """;

    static readonly Dictionary<string, string> ByExtension = Table
        .Split(';', StringSplitOptions.TrimEntries)
        .Select(entry => entry.Split(' '))
        .SelectMany(words => words.Skip(1).Select(extension => KeyValuePair.Create("." + extension, words[0])))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>A declared type as one media type. Null for a range, a form's label and text that is no type, which say nothing of a file.</summary>
    public static string? Stated(string? declared) =>
        MediaTypeSyntax.One(declared) is { } type && MediaTypes.IsConcrete(type) && !MediaTypes.IsFormLabel(type) ? type : null;

    public static string? Of(string? fileName) => fileName is null ? null : ByExtension.GetValueOrDefault(Path.GetExtension(fileName));
}
