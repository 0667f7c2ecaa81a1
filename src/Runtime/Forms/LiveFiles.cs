namespace MultipartGen.Forms;

/// <summary>Hands out a form's files as they arrive, and checks on the way what could not be checked before the handler began.</summary>
/// <param name="body">The message.</param>
/// <param name="reader">Its reader.</param>
/// <param name="model">The form's model, unless its parts are untyped.</param>
sealed class LiveFiles(IncomingBody body, FormReader reader, ObjectCodec? model = null) : IAsyncEnumerable<FilePart>, ILiveContent
{
    readonly FileTally? tally = model is null ? null : new(model, body.IsStrict, body.Deviations);
    LiveSource? current;
    bool enumerated,
        ended;

    /// <summary>Whether the reader already stands at a file that has not been handed out.</summary>
    public bool IsAtFile { get; set; }

    public bool HasEnded => ended;

    public static InvalidOperationException EnumeratedAgain() =>
        new(
            "Live files come straight from the connection, so they can be enumerated only once, and a request with them cannot be retried."
        );

    public async ValueTask<FilePart?> NextAsync(CancellationToken cancellationToken)
    {
        if (ended)
            return null;
        using var use = body.Use();
        var file = await AdvanceAsync(cancellationToken).ConfigureAwait(false);
        ended = file is null;
        return file;
    }

    public async ValueTask SkipRestAsync(CancellationToken cancellationToken)
    {
        while (await AdvanceAsync(cancellationToken).ConfigureAwait(false) is not null) { }
    }

    public async IAsyncEnumerator<FilePart> GetAsyncEnumerator(CancellationToken cancellationToken = default)
    {
        if (enumerated)
            throw EnumeratedAgain();
        enumerated = true;
        while (await NextAsync(cancellationToken).ConfigureAwait(false) is { } file)
            yield return file;
    }

    async ValueTask<FilePart?> AdvanceAsync(CancellationToken cancellationToken)
    {
        current?.Pass();
        reader.GoLive();
        try
        {
            var found = IsAtFile || await reader.ReadAsync(stopAtFile: true, cancellationToken).ConfigureAwait(false);
            IsAtFile = false;
            if (!found)
            {
                tally?.Finish(reader.Entries);
                return null;
            }

            reader.GoLive();
            reader.File.Source = current = new(body, reader);
            return tally?.Admit(reader.File, reader.Route.Member) ?? reader.File;
        }
        catch (BindingException fault)
        {
            throw body.Fail(fault);
        }
    }
}
