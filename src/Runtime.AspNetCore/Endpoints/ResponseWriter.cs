using System.Buffers;
using System.Globalization;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Net.Http.Headers;

namespace MultipartGen.Endpoints;

/// <summary>Writes one case of a response. All that needs the slots happens before the first await.</summary>
static class ResponseWriter
{
    public static Task WriteAsync(HttpContext context, Operation operation, Response declared, Span<Slot> row, CodecContext codecs)
    {
        var response = context.Response;
        var status = declared.FixedStatus ?? row[Response.StatusSlot].Get<int>();
        if (status is < 100 or > 599 || declared.Fit(status) == 0)
            throw new InvalidOperationException(
                FormattableString.Invariant(
                    $"{operation.Id} was answered with the status {status}, which is outside the range of its case."
                )
            );
        // The caller would go on waiting for the real answer.
        if (status is < 200 and not StatusCodes.Status101SwitchingProtocols)
            throw new InvalidOperationException(
                FormattableString.Invariant($"{operation.Id} was answered with the status {status}, which cannot end a request.")
            );
        response.StatusCode = status;
        for (var index = 0; index < declared.Headers.Length; index++)
            WriteHeader(response, declared.Headers[index], row[Response.FirstHeaderSlot + index]);
        if (declared.Media is not { } media || status is < 200 or 204 or 205 or 304)
            return Task.CompletedTask;

        var value = row[Response.BodySlot];
        if (!value.HasValue && !media.Value.Nullable)
            throw new InvalidOperationException($"{operation.Id} was answered with a null body.");
        if (operation.ResponseTypes.Length > 1)
            response.Headers.Append(HeaderNames.Vary, HeaderNames.Accept);
        if (media.Format == BodyFormat.Binary)
            return WriteFileAsync(context, media, value.Get<FilePart>());

        using var document = new ByteBuffer();
        if (BodyWriter.TryWrite(media, value, operation.ResponseDirection, document))
        {
            response.ContentType = media.WrittenType;
            response.ContentLength = document.Length;
            response.BodyWriter.Write(document.Span);
            return FlushAsync(context);
        }

        var files = new List<FilePart>();
        FileSearch.Find(media.Value, value, codecs, file =>
        {
            files.Add(file);
            return false;
        });
        return WriteContentAsync(context, BodyContent.Of(media, value, operation.ResponseDirection), files);
    }

    static async Task FlushAsync(HttpContext context) =>
        await context.Response.BodyWriter.FlushAsync(context.RequestAborted).ConfigureAwait(false);

    static void WriteHeader(HttpResponse response, Field field, in Slot value)
    {
        var isHttpDate =
            field.Codec is DateTimeCodec
            && value.HasValue
            && field.Name.ToUpperInvariant() is "DATE" or "EXPIRES" or "LAST-MODIFIED" or "RETRY-AFTER" or "SUNSET";
        // Each cookie needs a line of its own.
        if (
            field.Codec is ListCodec list
            && value.HasValue
            && field.Name.Equals(HeaderNames.SetCookie, StringComparison.OrdinalIgnoreCase)
            && list.Items.Codec is ScalarCodec cookie
        )
        {
            for (var index = 0; index < list.Count(value); index++)
                response.Headers.Append(field.Name, cookie.Format(list.ItemAt(value, index)));
        }
        else if (
            (isHttpDate ? value.Get<DateTimeOffset>().ToString("r", CultureInfo.InvariantCulture) : HeaderValues.Write(field, value)) is
            { } text
        )
        {
            if (field.Name.Equals(HeaderNames.SetCookie, StringComparison.OrdinalIgnoreCase))
                response.Headers.Append(field.Name, text);
            else
                response.Headers[field.Name] = text;
        }
    }

    static async Task WriteFileAsync(HttpContext context, Media media, FilePart file)
    {
        using var owned = file;
        var response = context.Response;
        var type = BodyWriter.TypeOf(media, file);
        if (file.FileName is { } name && response.Headers.ContentDisposition.Count == 0)
            response.Headers.ContentDisposition = HeaderText.Attachment(name);
        // The file may be one that a user uploaded.
        response.Headers.XContentTypeOptions = "nosniff";
        if (
            response.StatusCode == StatusCodes.Status200OK
            && HttpMethods.IsGet(context.Request.Method)
            && file.Source is PathSource or RandomAccessSource
            && file.Length > 0
        )
        {
            var content = file.OpenRead();
            if (content.Length == file.Length)
            {
                var headers = response.GetTypedHeaders();
                await TypedResults
                    .Stream(content, type, lastModified: headers.LastModified, entityTag: headers.ETag, enableRangeProcessing: true)
                    .ExecuteAsync(context)
                    .ConfigureAwait(false);
                return;
            }

            await content.DisposeAsync().ConfigureAwait(false);
        }

        response.ContentType = type;
        response.ContentLength = file.Length;
        await MeteredStream.CopyExactlyAsync(file.Source, response.Body, context.RequestAborted).ConfigureAwait(false);
    }

    static async Task WriteContentAsync(HttpContext context, HttpContent content, List<FilePart> files)
    {
        var response = context.Response;
        try
        {
            response.ContentType = content.Headers.NonValidated[HeaderNames.ContentType].ToString();
            response.ContentLength = content.Headers.ContentLength;
            if (content is FormContent form)
            {
                form.Writer.DisposesSequence = true;
            }
            else
            {
                // Items must pass every buffer on the way at once, nginx's too.
                context.Features.Get<IHttpResponseBodyFeature>()?.DisableBuffering();
                response.Headers["X-Accel-Buffering"] = "no";
                if (response.Headers.CacheControl.Count == 0)
                    response.Headers.CacheControl = "no-cache";
            }

            await content.CopyToAsync(response.Body, context.RequestAborted).ConfigureAwait(false);
        }
        finally
        {
            content.Dispose();
            files.ForEach(file => file.Dispose());
        }
    }
}
