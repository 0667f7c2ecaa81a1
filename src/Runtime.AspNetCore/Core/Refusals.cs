using Microsoft.AspNetCore.WebUtilities;

namespace MultipartGen.Core;

/// <summary>Answers the requests that one operation turns away: as the app's hooks say, else with a problem document.</summary>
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
        return Problems.WriteAsync(context, fault.StatusCode, detail, fault.Errors);
    }
}
