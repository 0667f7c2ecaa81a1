using System.Buffers;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Net.Http.Headers;

namespace MultipartGen.Endpoints;

/// <summary>Sends a response. A success waits until what the handler left unread of the request has been judged.</summary>
static class ResponseWriter
{
    public static Task WriteAsync(HttpContext context, Reply reply, RequestBody? unjudged)
    {
        if (unjudged is not null || reply.ContentType is not null)
            return JudgeAndSendAsync(context, reply, unjudged);
        WriteHead(context, reply);
        return Task.CompletedTask;
    }

    static async Task JudgeAndSendAsync(HttpContext context, Reply reply, RequestBody? unjudged)
    {
        using var owned = reply;
        if (unjudged is null || reply.Status >= StatusCodes.Status400BadRequest)
        {
            await SendAsync(context, reply).ConfigureAwait(false);
        }
        else if (!reply.MayReadRequest)
        {
            await unjudged.JudgeRestAsync(context.RequestAborted).ConfigureAwait(false);
            await SendAsync(context, reply).ConfigureAwait(false);
        }
        else if (reply.IsSequence)
        {
            // Items may answer the request's as they come, so they cannot wait. A fault breaks the response off.
            await SendAsync(context, reply).ConfigureAwait(false);
            await unjudged.JudgeRestAsync(context.RequestAborted).ConfigureAwait(false);
        }
        else
        {
            await SendHeldAsync(context, reply, unjudged).ConfigureAwait(false);
        }
    }

    /// <summary>Runs a filter's own result, for a request that is not yet judged.</summary>
    public static async Task ExecuteAsync(HttpContext context, IResult result, RequestBody unjudged)
    {
        var status = (result as IStatusCodeHttpResult)?.StatusCode ?? context.Response.StatusCode;
        var isSuccess = status < StatusCodes.Status400BadRequest && result is not (ChallengeHttpResult or ForbidHttpResult);
        // Any other kind of result may read the request as it runs.
        if (isSuccess && result is IStatusCodeHttpResult or RedirectHttpResult or RedirectToRouteHttpResult or EmptyHttpResult)
            await unjudged.JudgeRestAsync(context.RequestAborted).ConfigureAwait(false);
        await result.ExecuteAsync(context).ConfigureAwait(false);
        if (context.Response.StatusCode < StatusCodes.Status400BadRequest)
            await unjudged.JudgeRestAsync(context.RequestAborted).ConfigureAwait(false);
    }

    static Task SendAsync(HttpContext context, Reply reply)
    {
        var response = context.Response;
        WriteHead(context, reply);
        if (reply.Document is { } document)
        {
            response.BodyWriter.Write(document.Span);
            return FlushAsync(context);
        }

        if (reply.File is { } file && Ranges.CanServe(context, file))
            return Ranges.ServeAsync(context, file, reply.ContentType!);
        return CopyBodyAsync(reply, response.Body, context.RequestAborted);
    }

    /// <summary>Most callers read nothing until they have sent all, so a body that is made of the request's would block them both.</summary>
    static async Task SendHeldAsync(HttpContext context, Reply reply, RequestBody unjudged)
    {
        var held = new HeldBody(context.Response, unjudged.Settings, () => WriteHead(context, reply));
        await using (held.ConfigureAwait(false))
        {
            await CopyBodyAsync(reply, held, context.RequestAborted).ConfigureAwait(false);
            await unjudged.JudgeRestAsync(context.RequestAborted).ConfigureAwait(false);
            await held.ReleaseAsync(context.RequestAborted).ConfigureAwait(false);
        }
    }

    static Task CopyBodyAsync(Reply reply, Stream destination, CancellationToken cancellationToken) =>
        reply.File?.Source.WriteExactlyAsync(destination, cancellationToken)
        ?? reply.Content?.CopyToAsync(destination, cancellationToken)
        ?? Task.CompletedTask;

    static async Task FlushAsync(HttpContext context) =>
        await context.Response.BodyWriter.FlushAsync(context.RequestAborted).ConfigureAwait(false);

    static void WriteHead(HttpContext context, Reply reply)
    {
        var response = context.Response;
        response.StatusCode = reply.Status;
        if (reply.Headers is { } declared)
            WriteDeclaredHeaders(response.Headers, declared);
        if (reply.ContentType is null)
            return;
        MessageDigests.KeepTrue(response);
        if (reply.VariesByAccept)
            response.Headers.Append(HeaderNames.Vary, HeaderNames.Accept);
        response.ContentType = reply.ContentType;
        response.ContentLength = reply.Document?.Length ?? reply.File?.Length ?? reply.Content?.Headers.ContentLength;
        if (reply.File is { } file)
            DescribeDownload(response.Headers, file);
        if (reply.IsSequence)
            DisableBuffering(context);
    }

    static void WriteDeclaredHeaders(IHeaderDictionary headers, List<(string Name, string Value)> declared)
    {
        foreach (var (name, value) in declared)
        {
            if (ResponseHeaders.IsCookie(name))
                headers.Append(name, value);
            else
                headers[name] = value;
        }
    }

    static void DescribeDownload(IHeaderDictionary headers, FilePart file)
    {
        if (file.FileName is { } name && headers.ContentDisposition.Count == 0)
            headers.ContentDisposition = HeaderText.Attachment(name);
        // The file may be one that a user uploaded.
        headers.XContentTypeOptions = "nosniff";
    }

    /// <summary>Items must pass every buffer on the way at once, nginx's too.</summary>
    static void DisableBuffering(HttpContext context)
    {
        var headers = context.Response.Headers;
        context.Features.Get<IHttpResponseBodyFeature>()?.DisableBuffering();
        headers["X-Accel-Buffering"] = "no";
        if (headers.CacheControl.Count == 0)
            headers.CacheControl = "no-cache";
    }
}
