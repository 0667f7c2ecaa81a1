using System.Net;
using MultipartGen;

namespace Load;

/// <summary>One upload through the generated client. It pauses at one byte of the body until it is let go, then goes on or breaks off.</summary>
sealed class Upload
{
    readonly int seed,
        size,
        pauseAt;
    readonly bool isChunked;
    readonly TaskCompletionSource paused = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Upload(string label, int index, Random random)
    {
        (Label, IsCut, IsSlow, isChunked, seed) = (label, index % 3 == 0, index % 10 == 0, random.Next(2) == 0, random.Next());
        size = IsSlow ? random.Next(4 << 10, 8 << 10) : random.Next(64 << 10, 8 << 20);
        // Some cuts fall among the fields and headers, which a uniform choice would miss.
        pauseAt = IsCut && random.Next(4) == 0 ? random.Next(1, 300) : random.Next(size / 8, size);
    }

    public string Label { get; }

    public bool IsCut { get; }

    public bool IsSlow { get; }

    public Task Paused => paused.Task;

    /// <summary>Gives what went wrong, or null.</summary>
    public async Task<string?> SendAsync(HttpClient http, bool streamed, Task resume)
    {
        using var content = new NoiseStream(seed, size);
        var file = FilePart.FromStream(content, Label + ".bin", length: isChunked ? null : size);
        var client = new StoreClient(http).With(
            new()
            {
                EditRequest = (request, _) =>
                {
                    (request.Version, request.VersionPolicy) = (http.DefaultRequestVersion, HttpVersionPolicy.RequestVersionExact);
                    request.Content = new PacedContent(this, request.Content!, resume);
                    return default;
                },
            }
        );
        try
        {
            var receipt = streamed
                ? (
                    (StreamedResponse.Ok)
                        await client.StreamedAsync(
                            new()
                            {
                                Body = new() { Label = Label, File = file },
                            }
                        )
                ).Body
                : (
                    (BufferedResponse.Ok)
                        await client.BufferedAsync(
                            new()
                            {
                                Body = new() { Label = Label, File = file },
                            }
                        )
                ).Body;
            return !IsCut && (receipt.Label, receipt.FileName, receipt.Sha256) == (Label, file.FileName, content.Sha256)
                ? null
                : $"{Label} got a wrong receipt: {receipt}";
        }
        catch (Exception exception) when (exception is HttpRequestException or IOException or ApiException or OperationCanceledException)
        {
            return IsCut && exception.GetBaseException() is CutException ? null : $"{Label}: {exception.GetBaseException().Message}";
        }
        finally
        {
            paused.TrySetResult();
        }
    }

    sealed class CutException : IOException;

    sealed class PacedContent : HttpContent
    {
        readonly Upload upload;
        readonly HttpContent body;
        readonly Task resume;

        public PacedContent(Upload upload, HttpContent body, Task resume)
        {
            (this.upload, this.body, this.resume) = (upload, body, resume);
            Headers.ContentType = body.Headers.ContentType;
        }

        protected override Task SerializeToStreamAsync(Stream stream, TransportContext? context) =>
            body.CopyToAsync(new PacedStream(upload, stream, resume));

        protected override bool TryComputeLength(out long length) => (length = body.Headers.ContentLength ?? -1) >= 0;
    }

    sealed class PacedStream(Upload upload, Stream wire, Task resume) : OneWayStream
    {
        const int SlowPiece = 100;

        long sent;

        public override bool CanWrite => true;

        public override async ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
        {
            while (!buffer.IsEmpty)
            {
                var count = Math.Min(buffer.Length, upload.IsSlow ? SlowPiece : int.MaxValue);
                if (sent < upload.pauseAt)
                    count = (int)Math.Min(count, upload.pauseAt - sent);
                await wire.WriteAsync(buffer[..count], cancellationToken);
                await wire.FlushAsync(cancellationToken);
                buffer = buffer[count..];
                sent += count;
                if (upload.IsSlow)
                    await Task.Delay(100, cancellationToken);
                if (sent != upload.pauseAt)
                    continue;
                upload.paused.SetResult();
                await resume;
                if (upload.IsCut)
                    throw new CutException();
            }
        }
    }
}
