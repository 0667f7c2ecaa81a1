using System.IO.Pipelines;

namespace MultipartGen.Client;

/// <summary>The body of a response. It keeps its first bytes for an error's sake, and reports its progress.</summary>
sealed class ResponseBody(
    PipeReader pipe,
    BodySettings settings,
    long maxSize,
    Operation operation,
    HttpResponseMessage response,
    IProgress<TransferProgress>? progress
) : IncomingBody(pipe, settings, maxSize)
{
    const int KeptBytes = 4096;

    byte[] start = [];
    bool isWhole;

    string Start => Encoding.UTF8.GetString(start);

    public static ApiException Unreadable(Operation operation, HttpResponseMessage response, string start, Exception fault) =>
        new(
            FormattableString.Invariant($"The {(int)response.StatusCode} response of {operation.Id} cannot be read. {fault.Message}"),
            response,
            start,
            fault
        );

    public override Exception Fail(BindingException fault) => Unreadable(operation, response, Start, base.Fail(fault));

    public async ValueTask<ApiException> UnreadableAsync(Exception fault, CancellationToken cancellationToken)
    {
        await ReadStartAsync(cancellationToken).ConfigureAwait(false);
        return Unreadable(operation, response, Start, fault);
    }

    public async ValueTask<ApiException> UndeclaredAsync(string? contentType, CancellationToken cancellationToken)
    {
        await ReadStartAsync(cancellationToken).ConfigureAwait(false);
        var type = contentType is null ? "" : $" as {Utf8Text.Excerpt(contentType)}";
        return new(
            FormattableString.Invariant($"{operation.Id} answered {(int)response.StatusCode}{type}, which its spec does not declare."),
            response,
            Start,
            null
        );
    }

    protected override void OnRead(in ReadOnlySequence<byte> bytes, bool isLast)
    {
        isWhole = isLast;
        if (bytes.IsEmpty)
            return;
        if (start.Length < KeptBytes)
        {
            var had = start.Length;
            Array.Resize(ref start, had + (int)Math.Min(bytes.Length, KeptBytes - had));
            bytes.Slice(0, start.Length - had).CopyTo(start.AsSpan(had));
        }

        progress?.Report(new(BytesRead, Length));
    }

    protected override void OnEnd() => response.Dispose();

    async ValueTask ReadStartAsync(CancellationToken cancellationToken)
    {
        try
        {
            while (start.Length < KeptBytes && !isWhole && TransportFault is null)
                await FillAsync(cancellationToken).ConfigureAwait(false);
        }
        catch (Exception exception) when (exception is IOException or ApiException)
        {
            // What has come so far is all that the error can show.
        }
    }
}
