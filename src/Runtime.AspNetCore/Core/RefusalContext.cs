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

    /// <summary>Answers with a generated model as JSON, with the fault's status and the media type that the spec declares for it.</summary>
    public IResult Json<T>(T model)
        where T : class, IModel<T> => Json(model, statusCode: null);

    /// <summary>Answers with a generated model as JSON, with this status and the media type that the spec declares for it.</summary>
    public IResult Json<T>(T model, int? statusCode)
        where T : class, IModel<T>
    {
        var declared = Operation.Table.ErrorBodies(statusCode ?? Fault.StatusCode).Where(media => media.Format == BodyFormat.Json).ToList();
        var media = declared.Find(candidate => candidate.Value.Codec == Codecs.Model<T>()) ?? declared.FirstOrDefault();
        return Json(model, statusCode, media?.WrittenType ?? MediaTypes.Json);
    }

    /// <summary>Answers with a generated model as JSON in this media type, and with the fault's status unless another is given.</summary>
    public IResult Json<T>(T model, int? statusCode = null, string contentType = MediaTypes.Json)
        where T : class, IModel<T>
    {
        using var json = new ByteBuffer();
        using var context = CodecContext.ForWriting(Direction.Response);
        JsonText.Write(json, Codecs.Model<T>(), Slot.Of(model), context);
        return TypedResults.Text(json.Span, contentType, statusCode ?? Fault.StatusCode);
    }
}
