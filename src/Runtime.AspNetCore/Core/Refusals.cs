using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;

namespace MultipartGen.Core;

/// <summary>Answers the requests that one operation turns away: as the app's hooks say, else with a problem, in the spec's own shape if it has one.</summary>
sealed class Refusals(ApiOperation operation)
{
    public Func<RefusalContext, IResult?>? OnRefusal { get; init; }

    public Func<RefusalContext, IResult?>? OnDenied { get; init; }

    public Task RefuseAsync(HttpContext context, BindingException fault)
    {
        context.Response.ContentLength = null;
        context.Response.Headers.ContentDisposition = default;
        if (fault.StatusCode == StatusCodes.Status503ServiceUnavailable)
            context.Response.Headers.RetryAfter = "1";
        return WriteAsync(context, OnRefusal, fault, fault.Errors.Count == 0 ? fault.Message : null);
    }

    public Task DenyAsync(HttpContext context, int status, string reason, string? detail) =>
        WriteAsync(context, OnDenied, BindingException.Denied(status, reason, detail ?? ReasonPhrases.GetReasonPhrase(status)), detail);

    Task WriteAsync(HttpContext context, Func<RefusalContext, IResult?>? hook, BindingException fault, string? detail)
    {
        context.Response.StatusCode = fault.StatusCode;
        if (hook?.Invoke(new(context, operation, fault)) is { } own)
            return own.ExecuteAsync(context);
        var declared = operation.Table.ErrorBodies(fault.StatusCode).Where(media => media.Format == BodyFormat.Json).ToList();
        return declared.Count == 0
            ? Problems.WriteAsync(context, fault.StatusCode, detail, fault.Errors)
            : WriteAsDeclaredAsync(context, declared, fault, detail);
    }

    /// <summary>Sends the problem in the first declared shape that it can be given, else as it is.</summary>
    static async Task WriteAsDeclaredAsync(HttpContext context, List<Media> declared, BindingException fault, string? detail)
    {
        var response = context.Response;
        var problem = await CaptureProblemAsync(context, fault, detail).ConfigureAwait(false);
        var body = problem;
        foreach (var media in declared.OrderByDescending(media => MediaTypes.Is(media.ContentType, Problems.MediaType)))
        {
            if (new DeclaredError(fault).Shape(problem, media.Value) is not { } shaped)
                continue;
            body = shaped;
            response.ContentType = media.WrittenType;
            break;
        }

        response.ContentLength = body.Length;
        await response.Body.WriteAsync(body).ConfigureAwait(false);
    }

    /// <summary>The problem as the app would send it, with whatever its problem service adds.</summary>
    static async Task<byte[]> CaptureProblemAsync(HttpContext context, BindingException fault, string? detail)
    {
        var original = context.Features.GetRequiredFeature<IHttpResponseBodyFeature>();
        using var captured = new MemoryStream();
        var capture = new StreamResponseBodyFeature(captured);
        context.Features.Set<IHttpResponseBodyFeature>(capture);
        try
        {
            await Problems.WriteAsync(context, fault.StatusCode, detail, fault.Errors).ConfigureAwait(false);
            await capture.CompleteAsync().ConfigureAwait(false);
            return captured.ToArray();
        }
        finally
        {
            context.Features.Set(original);
        }
    }
}
