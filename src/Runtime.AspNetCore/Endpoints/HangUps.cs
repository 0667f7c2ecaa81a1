using System.Net.Sockets;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Http.Timeouts;

namespace MultipartGen.Endpoints;

/// <summary>Tells a caller who went away, which is no error, from a failure of the server's own.</summary>
static class HangUps
{
    public static bool Caused(Exception exception, HttpContext context, RequestBody? body)
    {
        if (IsOfConnection(body?.TransportFault))
            return true;
        // A request timeout cancels the same token, and its middleware must see the exception to answer 504.
        var hasTimedOut = context.Features.Get<IHttpRequestTimeoutFeature>() is { RequestTimeoutToken.IsCancellationRequested: true };
        if (!context.RequestAborted.IsCancellationRequested || hasTimedOut)
            return false;
        // A store that is cancelled in mid-upload may throw anything, with no trace of the cause.
        return body is { IsComplete: false }
            || exception.GetBaseException() is OperationCanceledException
            || exception is OperationCanceledException;
    }

    // A bare IOException proves nothing: middleware that buffers the body on a full disk throws one too.
    static bool IsOfConnection(Exception? fault)
    {
        for (; fault is not null; fault = fault.InnerException)
        {
            if (fault is ConnectionResetException or OperationCanceledException or SocketException)
                return true;
        }

        return false;
    }
}
