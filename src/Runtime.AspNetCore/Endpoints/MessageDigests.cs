using Microsoft.Extensions.Primitives;

namespace MultipartGen.Endpoints;

/// <summary>The digests in the headers of a request or a response.</summary>
static class MessageDigests
{
    /// <summary>Null when the request gives none, and announces none as a trailer.</summary>
    public static DigestCheck? OfRequest(HttpRequest request)
    {
        var headers = request.Headers;
        string? digest = headers[DigestHeaders.Digest];
        string? md5 = headers.ContentMD5;
        var isAnnounced = DigestHeaders.IsAnnounced(headers.Trailer);
        if (digest is null && md5 is null && !isAnnounced)
            return null;
        return DigestCheck.Of(DigestHeaders.Read(digest, md5, strict: true), isAnnounced ? TrailerOf(request) : null);
    }

    /// <summary>A handler's digest is of the body that it gave, so it must not go out with a range of that, or with a compressed copy.</summary>
    public static void KeepTrue(HttpResponse response)
    {
        if (response.Headers.ContainsKey(DigestHeaders.Digest) || response.Headers.ContentMD5.Count > 0)
            Watch(response, response.StatusCode, response.Headers.ContentEncoding);
    }

    static Func<List<Promise>> TrailerOf(HttpRequest request) =>
        () => request.CheckTrailersAvailable() ? DigestHeaders.Read(request.GetTrailer(DigestHeaders.Digest), null, strict: true) : [];

    static void Watch(HttpResponse response, int status, StringValues coding) => response.OnStarting(() =>
    {
        var headers = response.Headers;
        var isRecoded = headers.ContentEncoding != coding;
        if (!isRecoded && response.StatusCode == status)
            return Task.CompletedTask;
        // This is the name that RFC 9530 has for the digest of the whole, beside a range.
        if (!isRecoded && response.StatusCode == StatusCodes.Status206PartialContent && headers.TryGetValue(DigestHeaders.Digest, out var whole))
            headers.TryAdd("Repr-Digest", whole);
        headers.Remove(DigestHeaders.Digest);
        headers.Remove(DigestHeaders.Md5);
        return Task.CompletedTask;
    });
}
