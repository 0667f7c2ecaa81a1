using System.IO.Pipelines;

namespace MultipartGen;

/// <summary>The parts of a multipart body, untyped and live, for a decoder of your own. Read each part before asking for the next.</summary>
public sealed class PartReader : IAsyncEnumerable<FilePart>, IDisposable
{
    readonly Func<CancellationToken, ValueTask<FilePart?>> next;
    readonly IncomingBody? owned;
    readonly Queue<FilePart>? given;
    bool enumerated;

    /// <summary>Reads a multipart body from a stream, which is not closed.</summary>
    /// <param name="body">The body.</param>
    /// <param name="contentType">Its Content-Type, with the boundary.</param>
    /// <param name="options">Limits other than the defaults.</param>
    /// <exception cref="BindingException">The content type has no boundary.</exception>
    public PartReader(Stream body, string contentType, BodyOptions? options = null)
    {
        var settings = options?.Over(BodySettings.Default) ?? BodySettings.Default;
        var form = new FormSchema(new(new PartsCodec(PartsKind.Reader)), null);
        var pipe = PipeReader.Create(body, new(bufferSize: 64 << 10, leaveOpen: true));
        var incoming = new IncomingBody(pipe, settings, settings.MaxBodySize ?? BodySettings.LargestStreamedBody) { OwnsPipe = true };
        next = new LiveFiles(incoming, new(incoming, form, contentType)).NextAsync;
        owned = incoming;
    }

    internal PartReader(Func<CancellationToken, ValueTask<FilePart?>> next) => this.next = next;

    PartReader(Queue<FilePart> parts)
        : this(_ => new(parts.TryDequeue(out var part) ? part : null)) => given = parts;

    /// <summary>A reader over parts that you made, for a client call or a test. Name each with <see cref="FilePart.WithName"/>.</summary>
    public static PartReader FromParts(IEnumerable<FilePart> parts) => new(new Queue<FilePart>(parts));

    /// <summary>The next part, or null once the whole body has been read and found well formed.</summary>
    /// <exception cref="BindingException">The body is malformed, or over a limit.</exception>
    public ValueTask<FilePart?> ReadNextAsync(CancellationToken cancellationToken = default) => next(cancellationToken);

    /// <summary>The parts that are left. Live ones can be enumerated once, so that a retry cannot send a form that lacks some.</summary>
    public async IAsyncEnumerator<FilePart> GetAsyncEnumerator(CancellationToken cancellationToken = default)
    {
        if (enumerated && given is null)
            throw LiveFiles.EnumeratedAgain();
        enumerated = true;
        var reader = given is null ? this : FromParts(given);
        while (await reader.next(cancellationToken).ConfigureAwait(false) is { } part)
            yield return part;
    }

    /// <summary>Frees the buffers of a reader that was made over a stream. One that came with a request needs no disposing.</summary>
    public void Dispose() => owned?.Dispose();
}
