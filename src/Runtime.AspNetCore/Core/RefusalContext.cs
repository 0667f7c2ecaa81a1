namespace MultipartGen;

/// <summary>A request that is being refused, as <see cref="OperationOptions.OnRefusal"/> or <see cref="OperationOptions.OnDenied"/> sees it.</summary>
public sealed class RefusalContext
{
    internal RefusalContext(HttpContext httpContext, ApiOperation operation, BindingException fault)
    {
        HttpContext = httpContext;
        Operation = operation;
        Fault = fault;
    }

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
