using TypedHeaders = Microsoft.AspNetCore.Http.Headers.ResponseHeaders;

namespace MultipartGen.Endpoints;

/// <summary>Serves a download with ranges and conditions, through the platform's file result.</summary>
static class Ranges
{
    public static bool CanServe(HttpContext context, FilePart file) =>
        context.Response.StatusCode == StatusCodes.Status200OK
        && HttpMethods.IsGet(context.Request.Method)
        && file is { Source: PathSource or RandomAccessSource, Length: > 0 };

    public static async Task ServeAsync(HttpContext context, FilePart file, string contentType)
    {
        var response = context.Response;
        var content = file.OpenRead();
        if (content.Length != file.Length)
        {
            // The file has changed, which the exact copy reports.
            await content.DisposeAsync().ConfigureAwait(false);
            await file.Source.WriteExactlyAsync(response.Body, context.RequestAborted).ConfigureAwait(false);
            return;
        }

        var version = response.GetTypedHeaders();
        // The result sets the length where it sends content, and leaves it alone on a 304 or a 412.
        response.ContentLength = null;
        response.ContentType = null;
        response.Headers.AcceptRanges = "bytes";
        var allowsRange = IsSameVersion(context.Request, version);
        await TypedResults
            .Stream(content, contentType, lastModified: version.LastModified, entityTag: version.ETag, enableRangeProcessing: allowsRange)
            .ExecuteAsync(context)
            .ConfigureAwait(false);
    }

    /// <summary>If-Range holds only on an exact match (RFC 9110, 13.1.5). The platform passes over one that it has nothing to compare with.</summary>
    static bool IsSameVersion(HttpRequest request, TypedHeaders version)
    {
        if (request.Headers.IfRange.Count == 0)
            return true;
        var condition = request.GetTypedHeaders().IfRange;
        if (condition?.EntityTag is { } tag)
            return tag.Compare(version.ETag, useStrongComparison: true);
        return condition?.LastModified is { } date && date == version.LastModified;
    }
}
