using Microsoft.AspNetCore.WebUtilities;

namespace MultipartGen.Endpoints;

/// <summary>Keeps a response's body in memory and then in a temp file, until it is released or has outgrown what may be buffered.</summary>
/// <param name="response">Where the body goes.</param>
/// <param name="settings">The limits of the request.</param>
/// <param name="writeHead">Sets the status and the headers.</param>
sealed class HeldBody(HttpResponse response, BodySettings settings, Action writeHead) : WriteOnlyStream
{
    const long MostHeld = 1L << 30;

    readonly FileBufferingWriteStream held = new(
        (int)Math.Min(settings.MemoryThreshold, BodySettings.LargestBuffer),
        bufferLimit: null,
        () => settings.TempDirectory ?? Path.GetTempPath()
    );
    bool isReleased;

    public async Task ReleaseAsync(CancellationToken cancellationToken)
    {
        if (isReleased)
            return;
        isReleased = true;
        writeHead();
        await held.DrainBufferAsync(response.Body, cancellationToken).ConfigureAwait(false);
    }

    public override void Flush() { }

    public override void Write(ReadOnlySpan<byte> buffer) => (isReleased ? response.Body : held).Write(buffer);

    public override async ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        if (!isReleased && held.Length + buffer.Length > MostHeld)
            await ReleaseAsync(cancellationToken).ConfigureAwait(false);
        await (isReleased ? response.Body : held).WriteAsync(buffer, cancellationToken).ConfigureAwait(false);
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            held.Dispose();
        base.Dispose(disposing);
    }
}
