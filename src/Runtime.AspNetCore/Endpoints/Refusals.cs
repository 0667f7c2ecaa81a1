namespace MultipartGen.Endpoints;

/// <summary>Answers a caller's fault: as the app's hook says, else with a problem document.</summary>
static class Refusals
{
    public static Task WriteAsync(HttpContext context, EndpointSettings settings, BindingException fault)
    {
        var response = context.Response;
        response.StatusCode = fault.StatusCode;
        response.ContentLength = null;
        response.Headers.ContentDisposition = default;
        if (settings.OnRefusal?.Invoke(new(context, settings.Info, fault)) is { } own)
            return own.ExecuteAsync(context);
        return Problems.WriteAsync(context, fault.StatusCode, fault.Errors.Count == 0 ? fault.Message : null, fault.Errors);
    }
}
