using System.Net;

namespace MultipartGen.Client;

/// <summary>Applies the checks of digests and content to a response, where its bytes are the ones that they speak of.</summary>
static class ResponseChecks
{
    /// <summary>Null when there is nothing to verify.</summary>
    public static DigestCheck? DigestOf(in Exchange exchange)
    {
        if (!exchange.Settings.CheckDigests)
            return null;
        var response = exchange.Response;
        var digest = exchange.Header(DigestHeaders.Digest);
        // Servers disagree on whether this covers a range or the whole, which is why HTTP dropped it.
        var md5 = IsRange(response) ? null : exchange.ContentHeader(DigestHeaders.Md5);
        var isAnnounced = DigestHeaders.IsAnnounced(exchange.MessageHeader("Trailer"));
        if ((digest is null && md5 is null && !isAnnounced) || MayBeDecompressed(response))
            return null;
        return DigestCheck.Of(DigestHeaders.Read(digest, md5, strict: false), isAnnounced ? TrailerOf(response) : null);
    }

    public static bool ChecksContent(in Exchange exchange, Media media) =>
        exchange.Settings.CheckContent
        && media.Format == BodyFormat.Binary
        && !IsRange(exchange.Response)
        && exchange.Header("Content-Encoding") is null;

    /// <summary>Null where a download may be of any type.</summary>
    public static string[]? TypesOf(Media media) => MediaTypes.Is(media.ContentType, MediaTypes.OctetStream) ? null : [media.ContentType];

    static bool IsRange(HttpResponseMessage response) => response.StatusCode == HttpStatusCode.PartialContent;

    /// <summary>The platform's handlers undo a coding out of sight and drop its header. The only sign left is the kind of content.</summary>
    static bool MayBeDecompressed(HttpResponseMessage response)
    {
        var kind = response.Content.GetType().Name;
        if (kind.EndsWith("DecompressedContent", StringComparison.Ordinal) || OperatingSystem.IsBrowser())
            return true;
        if (kind == "HttpConnectionResponseContent")
            return false;
        // Another handler has replaced the content. One that decompresses asks for a coding, and drops its header.
        var headers = response.Content.Headers.NonValidated;
        return response.RequestMessage?.Headers.NonValidated.Contains("Accept-Encoding") == true && !headers.Contains("Content-Encoding");
    }

    static Func<List<Promise>> TrailerOf(HttpResponseMessage response) => () =>
        response.TrailingHeaders.NonValidated.TryGetValues(DigestHeaders.Digest, out var values)
            ? DigestHeaders.Read(values.ToString(), null, strict: false)
            : [];
}
