namespace MultipartGen.Endpoints;

/// <summary>One case of a response, checked against the spec and ready to be sent. Making it changes nothing of the HTTP response.</summary>
sealed class Reply : IDisposable
{
    List<FilePart>? files;

    public int Status { get; private init; }

    public List<(string Name, string Value)>? Headers { get; private init; }

    public bool VariesByAccept { get; private set; }

    public string? ContentType { get; private set; }

    /// <summary>A body that is made whole in memory. At most one of this, the file and the content is set.</summary>
    public ByteBuffer? Document { get; private set; }

    public FilePart? File { get; private set; }

    /// <summary>A multipart body or a sequence.</summary>
    public HttpContent? Content { get; private set; }

    /// <summary>Whether writing the body can read the request's live content.</summary>
    public bool MayReadRequest => Content is not null || File is { Source: not (PathSource or RandomAccessSource) };

    public bool IsSequence => Content is not (null or FormContent);

    public static Reply Of(EndpointSettings settings, ClosedSet response)
    {
        var operation = settings.Operation;
        using var codecs = CodecContext.ForWriting(operation.ResponseDirection);
        var row = codecs.Push(settings.ResponseSlots);
        var declared = operation.Responses[response.Split(row)];
        var status = declared.FixedStatus ?? row[Response.StatusSlot].Get<int>();
        CheckStatus(operation, declared, status);

        var reply = new Reply { Status = status, Headers = ResponseHeaders.Of(operation, declared, row[Response.FirstHeaderSlot..]) };
        if (declared.Media is not { } media || !Response.AllowsBody(status))
            return reply;
        try
        {
            reply.SetBody(operation, media, row[Response.BodySlot], codecs);
            return reply;
        }
        catch
        {
            reply.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        Document?.Dispose();
        File?.Dispose();
        Content?.Dispose();
        files?.ForEach(file => file.Dispose());
    }

    static void CheckStatus(Operation operation, Response declared, int status)
    {
        var fit = declared.Fit(status);
        if (status is < 100 or > 599 || fit == 0)
            throw WrongStatus(operation, status, "is outside the range of its case");
        // The caller would go on waiting for the real answer.
        if (status is < 200 and not StatusCodes.Status101SwitchingProtocols)
            throw WrongStatus(operation, status, "cannot end a request");
        if (declared.FixedStatus is not null)
            return;
        // A client goes by the status, and would read the body as the other case's.
        foreach (var other in operation.Responses)
        {
            if (other.Fit(status) > fit)
                throw WrongStatus(operation, status, "has a case of its own. Answer with that one");
        }
    }

    static InvalidOperationException WrongStatus(Operation operation, int status, string problem) =>
        new(FormattableString.Invariant($"{operation.Id} was answered with the StatusCode {status}, which {problem}."));

    void SetBody(Operation operation, Media media, in Slot value, CodecContext codecs)
    {
        if (!value.HasValue && !media.Value.Nullable)
            throw new InvalidOperationException($"{operation.Id} was answered with a null body.");
        VariesByAccept = operation.ResponseTypes.Length > 1;
        if (media.Format == BodyFormat.Binary)
        {
            File = value.Get<FilePart>();
            ContentType = BodyWriter.TypeOf(media, File);
            return;
        }

        if (media.Format == BodyFormat.Multipart)
            files = FilesIn(media.Value, value, codecs);
        if (TrySetDocument(operation, media, value))
            return;
        Content = BodyContent.Of(media, value, operation.ResponseDirection);
        ContentType = Content.Headers.NonValidated["Content-Type"].ToString();
        if (Content is FormContent form)
            form.Writer.DisposesSequence = true;
    }

    bool TrySetDocument(Operation operation, Media media, in Slot value)
    {
        var direction = operation.ResponseDirection;
        // The JSON writer notices these flaws by itself, so a sound response is walked only once.
        if (media.Format != BodyFormat.Json || direction != Direction.Response)
            OutputCheck.Verify(operation.Id, media.Value, value, direction);
        Document = new();
        try
        {
            if (BodyWriter.TryWrite(media, value, direction, Document))
            {
                ContentType = media.WrittenType;
                return true;
            }
        }
        catch (InvalidOperationException)
        {
            // Only the walk knows the member's path.
            OutputCheck.Verify(operation.Id, media.Value, value, direction);
            throw;
        }

        Document.Dispose();
        Document = null;
        return false;
    }

    static List<FilePart> FilesIn(Field field, in Slot value, CodecContext codecs)
    {
        var found = new List<FilePart>();
        FileSearch.Find(field, value, codecs, file =>
        {
            if (file is not null)
                found.Add(file);
            return false;
        });
        return found;
    }
}
