namespace MultipartGen;

/// <summary>One call of an operation, as a filter sees it.</summary>
public sealed class OperationContext
{
    internal OperationContext(HttpContext httpContext, ApiOperation operation, object request)
    {
        HttpContext = httpContext;
        Operation = operation;
        Request = request;
    }

    /// <summary>The HTTP request and response.</summary>
    public HttpContext HttpContext { get; }

    /// <summary>The operation.</summary>
    public ApiOperation Operation { get; }

    /// <summary>The generated request, bound and checked. A filter may replace it with another of its type.</summary>
    public object Request { get; set; }
}
