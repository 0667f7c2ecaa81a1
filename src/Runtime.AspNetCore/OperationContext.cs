namespace MultipartGen;

/// <summary>Runs around a handler. Returns what <paramref name="next"/> gave, another case of the operation's response, or an <see cref="IResult"/>.</summary>
/// <param name="context">The operation and its typed request.</param>
/// <param name="next">The further filters and the handler.</param>
public delegate ValueTask<object> OperationFilter(OperationContext context, Func<OperationContext, ValueTask<object>> next);

/// <summary>An operation of a spec. It is in its endpoint's metadata.</summary>
public sealed class ApiOperation
{
    internal ApiOperation(Operation operation) =>
        (Id, Method, Path, Tags) = (operation.Id, operation.Method.Method, operation.Path.Text, operation.Tags);

    /// <summary>The operationId, else the generated name.</summary>
    public string Id { get; }

    /// <summary>The HTTP method.</summary>
    public string Method { get; }

    /// <summary>The path template, as the spec writes it.</summary>
    public string Path { get; }

    /// <summary>The operation's tags.</summary>
    public IReadOnlyList<string> Tags { get; }
}

/// <summary>One call of an operation, as a filter sees it.</summary>
public sealed class OperationContext
{
    internal OperationContext(HttpContext httpContext, ApiOperation operation, object request) =>
        (HttpContext, Operation, Request) = (httpContext, operation, request);

    /// <summary>The HTTP request and response.</summary>
    public HttpContext HttpContext { get; }

    /// <summary>The operation.</summary>
    public ApiOperation Operation { get; }

    /// <summary>The generated request, bound and checked. A filter may replace it with another of its type.</summary>
    public object Request { get; set; }
}

/// <summary>A request that is being refused, as <see cref="OperationOptions.OnRefusal"/> sees it.</summary>
public sealed class RefusalContext
{
    internal RefusalContext(HttpContext httpContext, ApiOperation operation, BindingException fault) =>
        (HttpContext, Operation, Fault) = (httpContext, operation, fault);

    /// <summary>The HTTP request and response.</summary>
    public HttpContext HttpContext { get; }

    /// <summary>The operation.</summary>
    public ApiOperation Operation { get; }

    /// <summary>What is wrong with the request.</summary>
    public BindingException Fault { get; }

    /// <summary>Answers with a generated model as JSON, and with the fault's status unless another is given.</summary>
    public IResult Json<T>(T model, int? statusCode = null, string contentType = MediaTypes.Json)
        where T : class, IModel<T>
    {
        using var json = new ByteBuffer();
        using var context = CodecContext.ForWriting(Direction.Response);
        JsonText.Write(json, Codecs.Model<T>(), Slot.Of(model), context);
        return TypedResults.Text(json.Span, contentType, statusCode ?? Fault.StatusCode);
    }
}
