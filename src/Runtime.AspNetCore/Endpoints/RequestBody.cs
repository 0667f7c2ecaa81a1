using System.Buffers;
using Microsoft.AspNetCore.Http.Features;

namespace MultipartGen;

/// <summary>The body of a request, with what ASP.NET Core's exceptions mean for it.</summary>
sealed class RequestBody(HttpContext context, BodySettings limits, long maxSize) : IncomingBody(context.Request.BodyReader, limits, maxSize)
{
    // The type of body stream that was last found to be no decompressor. Asking a type for its name is slow.
    static Type? plainStream;

    readonly long maxSize = maxSize;

    public string? ContentType { get; private init; }

    /// <summary>Chooses the media type and checks what the headers alone can show. Null when the request has no body.</summary>
    public static RequestBody? Open(HttpContext context, EndpointSettings settings, out int mediaIndex)
    {
        var (request, declared) = (context.Request, settings.Operation.Body);
        var (contentType, length) = (request.ContentType, request.ContentLength);
        mediaIndex = Media.Match(declared, contentType ?? MediaTypes.OctetStream);
        var isEmpty = length == 0 || (length is null && context.Features.Get<IHttpRequestBodyDetectionFeature>() is { CanHaveBody: false });
        // An empty file, text or URL-encoded form is still one, if its type says so.
        if (
            isEmpty
            && (
                contentType is null
                || (mediaIndex < 0 ? !settings.Operation.BodyRequired : declared[mediaIndex].Format == BodyFormat.Multipart)
            )
        )
            return null;
        if (mediaIndex < 0)
        {
            throw BindingException.Unsupported(
                $"Expected the Content-Type {string.Join(" or ", declared.Select(media => media.ContentType))}, "
                    + $"but got {(contentType is null ? "none" : $"'{Utf8Text.Excerpt(contentType)}'")}."
            );
        }

        var maxSize = declared[mediaIndex].MaxSize(settings.Limits);
        if (length > maxSize)
            throw TooLarge(maxSize);
        if (
            request.Headers.ContentEncoding is { Count: > 0 } coding
            && coding != "identity"
            && declared[mediaIndex].Format != BodyFormat.Binary
        )
            throw BindingException.Unsupported(
                $"The Content-Encoding '{Utf8Text.Excerpt(coding.ToString())}' is not supported. Send the body as it is."
            );
        if (request.Body is { CanSeek: true, Position: > 0 })
            throw AlreadyRead();
        return new(context, settings.Limits, maxSize) { Length = IsDecompressed(request) ? null : length, ContentType = contentType };
    }

    protected override BindingException? AsFault(Exception exception) =>
        exception switch
        {
            BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } => context
                .Features.Get<IHttpMaxRequestBodySizeFeature>()
                ?.MaxRequestBodySize
                is { } server
            && server < maxSize
                ? BindingException.TooLarge("The size of the body", "MaxRequestBodySize", server)
                : TooLarge(maxSize),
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
        // The server refuses a body that is shorter than its Content-Length, so someone else has had the rest.
        if (
            isLast
            && (
                BytesRead < Length
                || (BytesRead == 0 && context.Features.Get<IFormFeature>()?.Form is { } form && form.Count + form.Files.Count > 0)
            )
        )
            throw AlreadyRead();
    }

    static InvalidOperationException AlreadyRead() =>
        new(
            "The request's body was already read by other middleware, for example through Request.Form, antiforgery or logging. "
                + "Keep that middleware off this endpoint, or have it call Request.EnableBuffering() and rewind the body."
        );

    // The decompression middleware leaves no sign but the stream that it puts in, and a Content-Length that no longer holds.
    static bool IsDecompressed(HttpRequest request)
    {
        var type = request.Body.GetType();
        if (type == plainStream)
            return false;
        if (type.Name == "SizeLimitedStream")
            return true;
        plainStream = type;
        return false;
    }
}
