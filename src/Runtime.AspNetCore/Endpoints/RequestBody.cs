using System.Buffers;
using System.IO.Compression;
using Microsoft.AspNetCore.Http.Features;
using MultipartGen.Buffers;

namespace MultipartGen.Endpoints;

/// <summary>The body of a request, with what ASP.NET Core's exceptions mean for it.</summary>
sealed class RequestBody(HttpContext context, BodySettings limits, long maxSize) : IncomingBody(context.Request.BodyReader, limits, maxSize)
{
    // The type of body stream that was last found to be no decompressor. Asking a type for its name is slow.
    static Type? plainStream;

    readonly long maxSize = maxSize;

    public string? ContentType { get; private set; }

    ReceiveBatching? Batching { get; init; }

    /// <summary>Chooses the media type and checks what the headers alone can show. Null when the request has no body.</summary>
    public static RequestBody? Open(HttpContext context, EndpointSettings settings, out int mediaIndex)
    {
        var request = context.Request;
        var declared = settings.Operation.Body;
        var contentType = request.ContentType;
        var length = request.ContentLength;
        mediaIndex = Media.Match(declared, contentType ?? MediaTypes.OctetStream);
        var media = mediaIndex < 0 ? null : declared[mediaIndex];
        if (IsEmpty(context, length) && IsAbsent(contentType, media, settings.Operation.BodyRequired))
            return null;
        if (media is null)
            throw WrongType(declared, contentType);

        var maxSize = media.MaxSize(settings.Limits);
        if (length > maxSize)
            throw TooLarge(maxSize);
        if (media.Format != BodyFormat.Binary || !settings.TakesContentEncoding)
            CheckEncoding(request);
        if (request.Body is { CanSeek: true, Position: > 0 })
            throw AlreadyRead();
        var isDecompressed = IsDecompressed(request);
        return new(context, settings.Limits, maxSize)
        {
            Length = isDecompressed ? null : length,
            ContentType = contentType,
            Digest = settings.Limits.CheckDigests ? DigestOf(request, isDecompressed) : null,
            IsHashedElsewhere = isDecompressed,
            Batching = isDecompressed ? null : ReceiveBatching.Start(context, length),
        };
    }

    /// <summary>Holds a body that is one file to its first bytes, and gives the index of the media type that it then has.</summary>
    public async ValueTask<int> CheckContentAsync(Media[] declared, int mediaIndex)
    {
        var files = Array.ConvertAll(declared, media => media.Format == BodyFormat.Binary ? media : null);
        string[] allowed = [.. files.OfType<Media>().Select(media => media.ContentType)];
        var disposition = context.Request.Headers.ContentDisposition;
        var claimed = ContentType;
        ContentType = await ContentCheck.ApplyAsync(this, claimed, disposition, allowed, context.RequestAborted).ConfigureAwait(false);
        return ContentType == claimed ? mediaIndex : Media.Match(files, ContentType!);
    }

    protected override BindingException? AsFault(Exception exception) =>
        exception switch
        {
            BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } => TooLargeForServer(),
            BadHttpRequestException { StatusCode: StatusCodes.Status408RequestTimeout } => BindingException.Malformed(
                "The body came too slowly.",
                StatusCodes.Status408RequestTimeout
            ),
            BadHttpRequestException => BindingException.Malformed("The body was cut off, or its chunks are malformed."),
            InvalidDataException or InvalidOperationException when IsDecompressed(context.Request) => BindingException.Malformed(
                "The body cannot be decompressed, or is too large once it is."
            ),
            _ => null,
        };

    protected override void OnRead(in ReadOnlySequence<byte> bytes, bool isLast)
    {
        Batching?.OnRead(BytesRead);
        if (!isLast)
            return;
        if (Decompression.Current?.IsWhole() == false)
            throw Fail(BindingException.Malformed("The body cannot be decompressed, because it was cut off."));
        // The server refuses a body that is shorter than its Content-Length, so someone else has had the rest.
        if (BytesRead < Length)
            throw AlreadyRead();
        if (BytesRead == 0 && context.Features.Get<IFormFeature>()?.Form is { } form && form.Count + form.Files.Count > 0)
            throw AlreadyRead();
    }

    protected override void OnEnd() => Batching?.Dispose();

    /// <summary>A digest is of the bytes that were sent. Where those were decompressed out of our sight, it cannot be verified.</summary>
    static DigestCheck? DigestOf(HttpRequest request, bool isDecompressed)
    {
        var digest = MessageDigests.OfRequest(request);
        if (digest is null || !isDecompressed || Decompression.Current?.TryFeed(digest) == true)
            return digest;
        digest.Dispose();
        return null;
    }

    static bool IsEmpty(HttpContext context, long? length) =>
        length == 0 || (length is null && context.Features.Get<IHttpRequestBodyDetectionFeature>() is { CanHaveBody: false });

    static bool IsAbsent(string? contentType, Media? media, bool isRequired)
    {
        if (contentType is null)
            return true;
        // An empty file, text or URL-encoded form is still one, if its type says so.
        return media is null ? !isRequired : media.Format == BodyFormat.Multipart;
    }

    static BindingException WrongType(Media[] declared, string? contentType)
    {
        var expected = string.Join(" or ", declared.Select(media => media.ContentType));
        var actual = contentType is null ? "none" : $"'{Utf8Text.Excerpt(contentType)}'";
        return BindingException.Unsupported($"Expected the Content-Type {expected}, but got {actual}.");
    }

    static void CheckEncoding(HttpRequest request)
    {
        var coding = request.Headers.ContentEncoding;
        if (coding.Count == 0 || coding.ToString().ToUpperInvariant() is "" or "IDENTITY")
            return;
        // RFC 9110, 12.5.3: this tells the caller that the coding is at fault, and not the media type.
        request.HttpContext.Response.Headers.AcceptEncoding = "identity";
        throw BindingException.Unsupported(
            $"The Content-Encoding '{Utf8Text.Excerpt(coding.ToString())}' is not supported. Send the body as it is."
        );
    }

    BindingException TooLargeForServer()
    {
        var serverLimit = context.Features.Get<IHttpMaxRequestBodySizeFeature>()?.MaxRequestBodySize;
        return serverLimit < maxSize
            ? BindingException.TooLarge("The size of the body", "MaxRequestBodySize", serverLimit.Value)
            : TooLarge(maxSize);
    }

    static InvalidOperationException AlreadyRead() =>
        new(
            "The request's body was already read by other middleware, for example through Request.Form, antiforgery or logging. "
                + "Keep that middleware off this endpoint, or have it call Request.EnableBuffering() and rewind the body."
        );

    // Where an app has replaced the platform's providers, the only sign is the stream that the middleware puts in.
    static bool IsDecompressed(HttpRequest request)
    {
        if (Decompression.Current is not null)
            return true;
        var type = request.Body.GetType();
        if (type == plainStream)
            return false;
        if (type.Name == "SizeLimitedStream" || request.Body is GZipStream or ZLibStream or DeflateStream or BrotliStream)
            return true;
        plainStream = type;
        return false;
    }
}
