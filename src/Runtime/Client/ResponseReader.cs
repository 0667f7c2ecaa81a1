using System.IO.Pipelines;

namespace MultipartGen.Client;

/// <summary>Makes a generated response case of an HTTP response.</summary>
readonly struct ResponseReader(Operation operation, HttpResponseMessage response, BodySettings settings, IProgress<TransferProgress>? progress)
{
    static readonly StreamPipeReaderOptions PipeOptions = new(bufferSize: 64 << 10, minimumReadSize: 4096);

    ReadMode Mode => new(settings, operation.ResponseDirection, Strict: false, FillsDefaults: false);

    public async ValueTask<TResponse> ReadAsync<TResponse>(TimeSpan timeout, CancellationToken cancellationToken)
        where TResponse : class, ICases<TResponse>
    {
        var contentType = Header("Content-Type");
        var index = FindCase(contentType);
        var declared = index < 0 ? null : operation.Responses[index];
        var media = operation.Method == HttpMethod.Head || !Response.AllowsBody((int)response.StatusCode) ? null : declared?.Media;
        ResponseBody? body = null;
        var keepsBody = false;
        // HttpClient's own timeout ends with the headers.
        using var deadline =
            declared is not null && media is null ? null : CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        deadline?.CancelAfter(timeout);
        try
        {
            if (deadline is not null)
            {
                var pipe = PipeReader.Create(await response.Content.ReadAsStreamAsync(deadline.Token).ConfigureAwait(false), PipeOptions);
                body = new(pipe, settings, media?.MaxSize(settings) ?? long.MaxValue, operation, response, progress)
                {
                    IsStrict = false,
                    OwnsPipe = true,
                    Length = response.Content.Headers.ContentLength,
                };
            }

            if (declared is null)
                throw await body!.UndeclaredAsync(contentType, deadline!.Token).ConfigureAwait(false);
            var row = ReadHeaders(declared);
            if (media is not null)
                row[Response.BodySlot] = await BodyReader
                    .ReadAsync(new(body!, media, contentType, Mode), Header("Content-Disposition"), deadline!.Token)
                    .ConfigureAwait(false);
            if (media is not null && row[Response.BodySlot].State == SlotState.Absent)
                throw BindingException.Malformed($"Expected {media.Value.Codec.Expected}, but the body is empty.");

            var result = TResponse.CreateCase(index, new(row));
            if (media is { IsLive: true } or { Format: BodyFormat.Multipart, HasFiles: true } && result is DisposableResponse download)
            {
                download.Own(body!);
                keepsBody = true;
            }

            return result;
        }
        catch (IOException fault) when (fault is BindingException || body?.TransportFault is not null)
        {
            throw body is null
                ? ResponseBody.Unreadable(operation, response, "", fault)
                : await body.UnreadableAsync(fault, deadline!.Token).ConfigureAwait(false);
        }
        catch (OperationCanceledException exception)
            when (deadline is { IsCancellationRequested: true } && !cancellationToken.IsCancellationRequested)
        {
            throw new TaskCanceledException(
                "The response's body did not arrive within HttpClient.Timeout.",
                new TimeoutException(exception.Message, exception)
            );
        }
        finally
        {
            if (!keepsBody)
                ((IDisposable?)body ?? response).Dispose();
        }
    }

    int FindCase(string? contentType)
    {
        var cases = operation.Responses;
        var first = -1;
        var count = 0;
        var bestFit = 0;
        for (var index = 0; index < cases.Length; index++)
        {
            var fit = cases[index].Fit((int)response.StatusCode);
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
        row[Response.StatusSlot].Set((int)response.StatusCode);
        using var context = CodecContext.Rent(Mode);
        for (var index = 0; index < declared.Headers.Length; index++)
        {
            var field = declared.Headers[index];
            ref var slot = ref row[Response.FirstHeaderSlot + index];
            var text = Header(field.Name);
            // A cookie's expiry date holds a comma, so cookies are told apart by their lines.
            if (
                field.Codec is ListCodec { Items.Codec: StringCodec }
                && field.Name.Equals("Set-Cookie", StringComparison.OrdinalIgnoreCase)
                && text is not null
            )
                slot.Set(response.Headers.NonValidated[field.Name].ToArray());
            else
                HeaderValues.Read(field, text, ref slot, context);
        }

        Secrets.ConcealNamed(context.Faults, declared.Headers);
        context.ThrowIfFaulted();
        return row;
    }

    string? Header(string name) =>
        response.Headers.NonValidated.TryGetValues(name, out var values)
        || response.Content.Headers.NonValidated.TryGetValues(name, out values)
            ? values.ToString()
            : null;
}
