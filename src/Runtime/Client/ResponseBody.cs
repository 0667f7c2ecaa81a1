using System.IO.Pipelines;
using System.Net;

namespace MultipartGen.Client;

/// <summary>The body of a response. It keeps its first bytes for an error's sake, and reports its progress.</summary>
sealed class ResponseBody(PipeReader pipe, Exchange exchange, Media? media)
    : IncomingBody(pipe, exchange.Settings, MaxSize(media, exchange.Settings))
{
    const int MostOfUndeclared = 1 << 20;

    static readonly StreamPipeReaderOptions PipeOptions = new(bufferSize: 64 << 10, minimumReadSize: 4096);

    // A document's buffer doubles as it grows, and its values come on top. So an endless one fails before the process does.
    static readonly long LargestDocument = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 8;

    readonly int mostKept = media is null ? (int)Math.Min(MostOfUndeclared, exchange.MostInMemory) : ApiException.StartLength;
    readonly long mostInMemory = media is { IsLive: false, HasFiles: false } ? exchange.MostInMemory : long.MaxValue;
    byte[] kept = [];
    int keptLength;
    bool isWhole;

    /// <summary>Opens a response's body. With no media, it is the body of an undeclared status.</summary>
    public static async ValueTask<ResponseBody> OpenAsync(Exchange exchange, Media? media, CancellationToken cancellationToken)
    {
        var response = exchange.Response;
        var stream = await response.Content.ReadAsStreamAsync(cancellationToken).ConfigureAwait(false);
        var length = response.Content.Headers.ContentLength;
        return new(PipeReader.Create(stream, PipeOptions), exchange, media)
        {
            IsStrict = false,
            Deviations = exchange.Deviations,
            OwnsPipe = true,
            Length = length,
            Digest = media is null ? null : ResponseChecks.DigestOf(exchange),
            EndsWithConnection = length is null && response.Version < HttpVersion.Version20 && response.Headers.TransferEncodingChunked != true,
        };
    }

    public Received SoFar() => Received.Of(exchange.Response, kept.AsMemory(0, keptLength), isWhole && keptLength == BytesRead);

    public override Exception Fail(BindingException fault) => Error(exchange.Unreadable(fault), base.Fail(fault));

    public async ValueTask<ApiException> UnreadableAsync(Exception fault, CancellationToken cancellationToken)
    {
        await ReadKeptAsync(cancellationToken).ConfigureAwait(false);
        return Error(exchange.Unreadable(fault), fault);
    }

    public async ValueTask<ApiException> UndeclaredAsync(string? contentType, CancellationToken cancellationToken)
    {
        await ReadKeptAsync(cancellationToken).ConfigureAwait(false);
        var type = contentType is null ? "" : $" as {Utf8Text.Excerpt(contentType)}";
        return Error(FormattableString.Invariant($"{exchange.Operation.Id} answered {exchange.Status}{type}, which its spec does not declare."), null);
    }

    protected override void OnRead(in ReadOnlySequence<byte> bytes, bool isLast)
    {
        isWhole = isLast;
        if (bytes.IsEmpty)
            return;
        Keep(bytes);
        if (Math.Max(BytesRead, Length ?? 0) > mostInMemory)
            throw Fail(BindingException.TooLarge("The size of the body", nameof(HttpClient.MaxResponseContentBufferSize), mostInMemory));
        exchange.Progress?.Report(new(BytesRead, Length));
    }

    protected override void OnEnd() => exchange.Response.Dispose();

    static long MaxSize(Media? media, BodySettings settings)
    {
        if (media is null)
            return long.MaxValue;
        var isUnbounded = media is { IsLive: false, HasFiles: false } && settings.MaxBodySize == long.MaxValue;
        return isUnbounded ? Math.Min(media.MaxSize(settings), LargestDocument) : media.MaxSize(settings);
    }

    ApiException Error(string message, Exception? inner) => new(message, exchange.Response.StatusCode, SoFar(), inner);

    void Keep(in ReadOnlySequence<byte> bytes)
    {
        var count = (int)Math.Min(bytes.Length, mostKept - keptLength);
        if (count == 0)
            return;
        if (keptLength + count > kept.Length)
            Array.Resize(ref kept, Math.Min(mostKept, Math.Max(keptLength + count, kept.Length * 2)));
        bytes.Slice(0, count).CopyTo(kept.AsSpan(keptLength));
        keptLength += count;
    }

    async ValueTask ReadKeptAsync(CancellationToken cancellationToken)
    {
        try
        {
            while (BytesRead <= mostKept && !isWhole && TransportFault is null)
                await FillAsync(cancellationToken).ConfigureAwait(false);
        }
        catch (Exception exception) when (exception is IOException or ApiException)
        {
            // What has come so far is all that the error can show.
        }
    }
}
