using MultipartGen.Generator.Planning.Naming;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>What a media type says of a body's layout. A new one is a new line here.</summary>
internal static class MediaKinds
{
    public static string Essence(string mediaType) => mediaType.Split(';')[0].Trim().ToLowerInvariant();

    public static MediaKind Of(string mediaType) =>
        Essence(mediaType) switch
        {
            "*/*" => MediaKind.Anything,
            "text/event-stream" => MediaKind.Events,
            "application/x-www-form-urlencoded" => MediaKind.UrlEncoded,
            "application/jsonl"
            or "application/x-jsonl"
            or "application/ndjson"
            or "application/x-ndjson"
            or "application/jsonlines"
            or "application/x-jsonlines"
            or "application/stream+json" => MediaKind.JsonLines,
            var type when HasSyntax(type, "json-seq") => MediaKind.JsonLines,
            var type when HasSyntax(type, "json") || type.StartsWith("application/x-amz-json", StringComparison.Ordinal) => MediaKind.Json,
            var type when HasSyntax(type, "xml") && !type.StartsWith("image/", StringComparison.Ordinal) => MediaKind.Xml,
            var type when type.StartsWith("multipart/", StringComparison.Ordinal) => MediaKind.Multipart,
            var type when type.StartsWith("text/", StringComparison.Ordinal) => MediaKind.Text,
            _ => MediaKind.Binary,
        };

    public static MediaKind? OfFirst(IReadOnlyList<string> mediaTypes) => mediaTypes is [var first, ..] ? Of(first) : null;

    public static bool IsTextual(string mediaType) => Of(mediaType) is not (MediaKind.Binary or MediaKind.Anything or MediaKind.Multipart);

    /// <summary>The word that tells a media type's case from its siblings.</summary>
    public static string Word(string mediaType) =>
        Essence(mediaType) switch
        {
            "*/*" => "Any",
            "multipart/form-data" => "Multipart",
            "application/x-www-form-urlencoded" => "Form",
            "application/octet-stream" => "Binary",
            "text/plain" => "Text",
            var type when type.EndsWith("/*", StringComparison.Ordinal) => Identifiers.Member(type),
            var type => Identifiers.Member(type.Split('/').Last() is ['x', '-', .. var rest] ? rest : type.Split('/').Last()),
        };

    static bool HasSyntax(string type, string syntax) =>
        type.EndsWith("/" + syntax, StringComparison.Ordinal) || type.EndsWith("+" + syntax, StringComparison.Ordinal);
}
