namespace MultipartGen.Client;

/// <summary>Makes a generated response case of an HTTP response.</summary>
readonly struct ResponseReader(Exchange exchange)
{
    Operation Operation => exchange.Operation;

    ReadMode Mode => new(exchange.Settings, Operation.ResponseDirection, Strict: false, FillsDefaults: false) { Deviations = exchange.Deviations };

    public async ValueTask<TResponse> ReadAsync<TResponse>(TimeSpan timeout, CancellationToken cancellationToken)
        where TResponse : class, ICases<TResponse>
    {
        var contentType = exchange.ContentHeader("Content-Type");
        var index = FindCase(contentType);
        var declared = index < 0 ? null : Operation.Responses[index];
        var media = Operation.Method == HttpMethod.Head || !Response.AllowsBody(exchange.Status) ? null : declared?.Media;
        if (declared is not null && media is null)
            return ReadBodiless<TResponse>(index);

        ResponseBody? body = null;
        var keepsBody = false;
        // HttpClient's own timeout ends with the headers.
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        deadline.CancelAfter(timeout);
        try
        {
            body = await ResponseBody.OpenAsync(exchange, media, deadline.Token).ConfigureAwait(false);
            if (media is null)
                throw await body.UndeclaredAsync(contentType, deadline.Token).ConfigureAwait(false);
            var row = ReadHeaders(declared!);
            var disposition = media.Format == BodyFormat.Binary ? DownloadNames.AsBrowsersRead(exchange.Header("Content-Disposition")) : null;
            if (ResponseChecks.ChecksContent(exchange, media))
                contentType = await ContentCheck.ApplyAsync(body, contentType, disposition, ResponseChecks.TypesOf(media), deadline.Token).ConfigureAwait(false);
            var value = await BodyReader.ReadAsync(new(body, media, contentType, Mode), disposition, deadline.Token).ConfigureAwait(false);
            if (value.State == SlotState.Absent)
                throw BindingException.Malformed($"Expected {media.Value.Codec.Expected}, but the body is empty.");
            row[Response.BodySlot] = value;

            var result = TResponse.CreateCase(index, new(row));
            if (!declared!.IsSuccess)
                Outcomes.Remember(result, body.SoFar());
            if (media is { IsLive: true } or { Format: BodyFormat.Multipart, HasFiles: true } && result is DisposableResponse download)
            {
                download.Own(body);
                keepsBody = true;
            }

            return result;
        }
        catch (IOException fault) when (body is not null && (fault is BindingException || body.TransportFault is not null))
        {
            throw await body.UnreadableAsync(fault, deadline.Token).ConfigureAwait(false);
        }
        catch (OperationCanceledException exception) when (deadline.IsCancellationRequested && !cancellationToken.IsCancellationRequested)
        {
            throw new TaskCanceledException(
                "The response's body did not arrive within HttpClient.Timeout.",
                new TimeoutException(exception.Message, exception)
            );
        }
        finally
        {
            if (!keepsBody)
                ((IDisposable?)body ?? exchange.Response).Dispose();
        }
    }

    TResponse ReadBodiless<TResponse>(int index)
        where TResponse : class, ICases<TResponse>
    {
        using var response = exchange.Response;
        try
        {
            var declared = Operation.Responses[index];
            var row = ReadHeaders(declared);
            // A 204 may come through a range that has a body.
            if (declared.Media?.Value is { } body && Tolerance.CanHoldNothing(body))
                row[Response.BodySlot] = EmptyValues.Of(body);
            var result = TResponse.CreateCase(index, new(row));
            if (!declared.IsSuccess)
                Outcomes.Remember(result, Received.Of(response));
            return result;
        }
        catch (BindingException fault)
        {
            throw new ApiException(exchange.Unreadable(fault), response, fault);
        }
    }

    int FindCase(string? contentType)
    {
        var cases = Operation.Responses;
        var first = -1;
        var count = 0;
        var bestFit = 0;
        for (var index = 0; index < cases.Length; index++)
        {
            var fit = cases[index].Fit(exchange.Status);
            if (fit > bestFit)
            {
                first = index;
                count = 1;
                bestFit = fit;
            }
            else if (fit == bestFit && fit > 0)
            {
                count++;
            }
        }

        // With one media type there is nothing to choose, and servers often label it wrongly.
        if (count <= 1 || contentType is null)
            return first;
        var media = Array.ConvertAll(cases[first..(first + count)], candidate => candidate.Media);
        var match = Media.Match(media, contentType);
        if (match < 0 && MediaTypes.IsJson(contentType))
            match = Array.FindIndex(media, candidate => candidate?.Format == BodyFormat.Json);
        // This is what servers call a file whose type they do not know.
        if (match < 0 && MediaTypes.Is(contentType, MediaTypes.OctetStream))
            match = Array.FindIndex(media, candidate => candidate?.Format == BodyFormat.Binary);
        return match < 0 ? -1 : first + match;
    }

    Slot[] ReadHeaders(Response declared)
    {
        var row = new Slot[Response.FirstHeaderSlot + declared.Headers.Length];
        row[Response.StatusSlot].Set(exchange.Status);
        using var context = CodecContext.Rent(Mode);
        for (var index = 0; index < declared.Headers.Length; index++)
        {
            var field = declared.Headers[index];
            ref var slot = ref row[Response.FirstHeaderSlot + index];
            var text = exchange.Header(field.Name);
            // A cookie's expiry date holds a comma, so cookies are told apart by their lines.
            if (
                field.Codec is ListCodec { Items.Codec: StringCodec }
                && field.Name.Equals("Set-Cookie", StringComparison.OrdinalIgnoreCase)
                && text is not null
            )
                slot.Set(exchange.Response.Headers.NonValidated[field.Name].ToArray());
            else
                HeaderValues.Read(field, text, ref slot, context);
        }

        Secrets.ConcealNamed(context.Faults, declared.Headers);
        context.ThrowIfFaulted();
        return row;
    }
}
