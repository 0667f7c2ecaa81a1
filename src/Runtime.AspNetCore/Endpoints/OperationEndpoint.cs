namespace MultipartGen.Endpoints;

/// <summary>One operation's endpoint: bind, handle, respond.</summary>
sealed class OperationEndpoint<TApi, TRequest, TResponse>
    where TApi : class
    where TRequest : class, IRequest<TRequest>
    where TResponse : ClosedSet
{
    readonly EndpointSettings settings;
    readonly Func<TApi, TRequest, CancellationToken, Task<TResponse>> handle;
    readonly Func<OperationContext, ValueTask<object>>? filtered;
    readonly PathValues pathValues;

    public OperationEndpoint(EndpointSettings settings, Func<TApi, TRequest, CancellationToken, Task<TResponse>> handle)
    {
        this.settings = settings;
        this.handle = handle;
        pathValues = new(settings.Operation.Path, settings.Operation.Parameters);
        if (settings.Filters.Length == 0)
            return;
        filtered = async call => await HandleAsync(call.HttpContext, (TRequest)call.Request).ConfigureAwait(false);
        for (var index = settings.Filters.Length - 1; index >= 0; index--)
        {
            var filter = settings.Filters[index];
            var next = filtered;
            filtered = call => filter(call, next);
        }
    }

    Operation Operation => settings.Operation;

    public async Task RunAsync(HttpContext context)
    {
        using var activity = Telemetry.Start(Operation);
        RequestBody? body = null;
        object? response = null;
        var bound = false;
        var breaksOff = false;
        try
        {
            var row = ReadParameters(context, out var faults);
            var mediaIndex = -1;
            body = Operation.Body.Length == 0 ? null : RequestBody.Open(context, settings, out mediaIndex);
            if (body is { Settings.CheckContent: true } && faults is null && Operation.Body[mediaIndex].Format == BodyFormat.Binary)
                mediaIndex = await body.CheckContentAsync(Operation.Body, mediaIndex).ConfigureAwait(false);
            var value = body is null
                ? default
                : await ReadBodyAsync(context, body, Operation.Body[mediaIndex], faults).ConfigureAwait(false);
            var request = CreateRequest(context, row, value, mediaIndex, faults);
            bound = true;
            response = filtered is null
                ? await HandleAsync(context, request).ConfigureAwait(false)
                : await filtered(new(context, settings.Info, request)).ConfigureAwait(false);

            // A handler that swallowed the fault must not report success for half an upload.
            if (body?.Fault is { } swallowed)
                throw swallowed;
            await RespondAsync(context, response, body is { IsJudged: false } ? body : null).ConfigureAwait(false);
        }
        catch (Exception exception) when ((body?.Fault ?? (bound ? null : exception as BindingException)) is { } fault)
        {
            settings.Telemetry.Refused(Operation, fault.Reason, fault.StatusCode, activity);
            // Once it is too late for a status, a clean end would pass for success.
            breaksOff = context.Response.HasStarted;
            if (!breaksOff)
                await settings.Refusals.RefuseAsync(context, fault).ConfigureAwait(false);
        }
        catch (UnhandledOperationException unhandled) when (!context.Response.HasStarted)
        {
            await Problems.WriteAsync(context, StatusCodes.Status501NotImplemented, unhandled.Message).ConfigureAwait(false);
        }
        catch (Exception exception) when (HangUps.Caused(exception, context, body))
        {
            if (!context.Response.HasStarted)
                context.Response.StatusCode = StatusCodes.Status499ClientClosedRequest;
            breaksOff = true;
        }
        finally
        {
            (response as IDisposable)?.Dispose();
            if (body is not null)
            {
                settings.Telemetry.Read(Operation, body, activity);
                await body.EndAsync().ConfigureAwait(false);
            }

            // Only now, because Kestrel takes no buffer back from an aborted request, and then logs the read as unfinished.
            if (breaksOff)
                context.Abort();
        }
    }

    Slot[]? ReadParameters(HttpContext context, out List<Fault>? faults)
    {
        faults = null;
        if (Operation.Parameters.Length == 0)
            return null;
        var row = new Slot[Operation.Parameters.Length];
        using var codecs = CodecContext.Rent(settings.Mode);
        Operation.ParameterReader.Read(new RequestParameters(context.Request, pathValues), row, codecs);
        if (codecs.Mark == 0)
            return row;
        faults = codecs.Faults!;
        Secrets.ConcealNamed(faults, Operation.Parameters);
        return row;
    }

    ValueTask<Slot> ReadBodyAsync(HttpContext context, RequestBody body, Media media, List<Fault>? faults) =>
        BodyReader.ReadAsync(
            new(body, media, body.ContentType, settings.BodyMode, faults),
            media.Format == BodyFormat.Binary ? context.Request.Headers.ContentDisposition : default(string),
            context.RequestAborted
        );

    TRequest CreateRequest(HttpContext context, Slot[]? parameters, Slot body, int mediaIndex, List<Fault>? faults)
    {
        using var codecs = CodecContext.Rent(settings.Mode, faults);
        if (body.State == SlotState.Absent && Operation.BodyRequired)
            codecs.Fail($"The request needs a body of {string.Join(" or ", Operation.Body.Select(media => media.ContentType))}.");
        codecs.ThrowIfFaulted();
        var row = codecs.Push(Operation.SlotCount);
        parameters.CopyTo(row);
        if (body.State != SlotState.Absent)
        {
            Operation.BodyIn(row) = Operation.BodyCases is { } cases ? Slot.Of(cases.Create(mediaIndex, new(ref body))) : body;
            Operation.ContentTypeIn(row).Set(Operation.Body[mediaIndex].ContentType);
        }

        if (Operation.ResponseTypes.Length > 1)
            Operation.AcceptIn(row).Set(Negotiation.Preferred(context.Request, Operation.ResponseTypes));
        return TRequest.Create(new(row));
    }

    Task<TResponse> HandleAsync(HttpContext context, TRequest request)
    {
        var handler = context.RequestServices.GetService(typeof(TApi))
            ?? throw new InvalidOperationException(
                $"No {typeof(TApi).Name} is registered. Add one, as in builder.Services.AddScoped<{typeof(TApi).Name}, YourHandler>()."
            );
        return handle((TApi)handler, request, context.RequestAborted);
    }

    /// <param name="context">The request.</param>
    /// <param name="response">What the handler or a filter gave.</param>
    /// <param name="unjudged">The request's body, if the handler left some of it unread.</param>
    Task RespondAsync(HttpContext context, object? response, RequestBody? unjudged)
    {
        if (response is IResult result)
            return unjudged is null ? result.ExecuteAsync(context) : ResponseWriter.ExecuteAsync(context, result, unjudged);
        if (response is not TResponse typed)
            throw new InvalidOperationException(
                $"{Operation.Id} was answered with {response?.GetType().Name ?? "null"}. Expected a case of {typeof(TResponse).Name}."
            );
        return ResponseWriter.WriteAsync(context, Reply.Of(settings, typed), unjudged);
    }
}
