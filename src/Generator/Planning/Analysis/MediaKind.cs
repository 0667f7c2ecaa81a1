namespace MultipartGen.Generator.Planning.Analysis;

internal enum MediaKind
{
    Json,
    Xml,
    Text,
    Multipart,
    UrlEncoded,
    JsonLines,
    Events,
    Anything,
    Binary,
}
