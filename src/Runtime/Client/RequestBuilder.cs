namespace MultipartGen.Client;

/// <summary>Makes the HTTP request of one call.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Design",
    "CA1001",
    Justification = "The message holds no resource, and an upload may outlast the call that returns its response."
)]
sealed class RequestBuilder
{
    const long LargeBody = 1 << 20;

    // All is escaped already, and Uri would undo some of it.
    static readonly UriCreationOptions Verbatim = new() { DangerousDisablePathAndQueryCanonicalization = true };

    readonly Operation operation;
    readonly Slot[] row;
    readonly HttpRequestMessage message;
    string query,
        cookies = "";

    public RequestBuilder(Operation operation, Slot[] row, Media? media, HttpContent? content, IProgress<TransferProgress>? progress)
    {
        this.operation = operation;
        this.row = row;
        query = operation.Path.FixedQuery;
        message = new() { Method = operation.Method };
        if (media is not null && content is not null)
            SetBody(media, WithProgress(content, progress));
        if ((Operation.AcceptIn(row).Reference as string ?? operation.Accept) is { Length: > 0 } accept)
            SetHeader("Accept", accept);
        for (var index = 0; index < operation.Parameters.Length; index++)
        {
            var field = operation.Parameters[index];
            if (field.In is Location.Query or Location.QueryString)
                Append(ref query, "&", ParameterWriter.Query(field, row[index]));
            else if (field.In == Location.Cookie)
                Append(ref cookies, "; ", ParameterWriter.Cookies(field, row[index]));
            else if (field.In == Location.Header && HeaderValues.Write(field, row[index]) is { } text)
                SetHeader(field.Name, text);
        }
    }

    public void Add(Requirement requirement, string secret)
    {
        if (requirement.Kind == CredentialKind.Authorization)
            SetHeader("Authorization", $"{requirement.Key} {secret}");
        else if (requirement.Kind == CredentialKind.Header)
            SetHeader(requirement.Key, secret);
        else if (requirement.Kind == CredentialKind.Query)
            Append(ref query, "&", $"{Uri.EscapeDataString(requirement.Key)}={Uri.EscapeDataString(secret)}");
        else if (requirement.Kind == CredentialKind.Cookie)
            Append(ref cookies, "; ", ParameterWriter.Cookie(requirement.Key, secret));
    }

    public HttpRequestMessage Build(Uri? target, string? baseAddress)
    {
        var address = target?.GetLeftPart(UriPartial.Query)
            ?? baseAddress
            ?? throw new InvalidOperationException("The spec names no absolute server, so set the HttpClient's BaseAddress.");
        var mark = address.IndexOf('?', StringComparison.Ordinal);
        var root = mark < 0 ? address : address[..mark];
        var fullQuery = mark < 0 ? "" : address[(mark + 1)..];
        Append(ref fullQuery, "&", query);
        var path = target is null
            ? string.Concat(
                root.AsSpan().TrimEnd('/'),
                operation.Path.Literal ?? ParameterWriter.Path(operation.Path, operation.Parameters, row)
            )
            : root;
        // The usual form where it changes nothing, since handlers that take a Uri apart need it.
        var text = fullQuery.Length == 0 ? path : $"{path}?{fullQuery}";
        message.RequestUri = text.Contains("%2E", StringComparison.Ordinal) ? new Uri(text, Verbatim) : new Uri(text);
        if (cookies.Length > 0)
            SetHeader("Cookie", cookies);
        return message;
    }

    static void Append(ref string list, string separator, string item)
    {
        if (item.Length > 0)
            list = list.Length == 0 ? item : list + separator + item;
    }

    static HttpContent WithProgress(HttpContent content, IProgress<TransferProgress>? progress)
    {
        if (progress is null)
            return content;
        var length = content.Headers.ContentLength;
        var metered = new StreamedContent(length, (stream, token) =>
            content.CopyToAsync(new MeteredStream(stream, length, progress), token)
        );
        foreach (var (name, values) in content.Headers.NonValidated)
            metered.Headers.TryAddWithoutValidation(name, values.ToString());
        return metered;
    }

    void SetBody(Media media, HttpContent content)
    {
        message.Content = content;
        // A server that refuses a large body unread closes the connection, and the caller would get a broken pipe for its 401 or 413.
        var length = message.Content.Headers.ContentLength;
        var mayBeLarge = length is null && media.Format is BodyFormat.Binary or BodyFormat.Multipart;
        if (length > LargeBody || mayBeLarge)
            message.Headers.ExpectContinue = true;
    }

    void SetHeader(string name, string value)
    {
        HeaderText.CheckValue(name, value);
        // The body knows its own length.
        if (name.Equals("Content-Length", StringComparison.OrdinalIgnoreCase) && message.Content?.Headers.ContentLength is not null)
            return;
        if (name.Equals(DigestHeaders.Digest, StringComparison.OrdinalIgnoreCase))
            message.Content?.Headers.Remove(name);
        if (message.Headers.NonValidated.Contains(name))
            message.Headers.Remove(name);
        if (message.Headers.TryAddWithoutValidation(name, value))
            return;
        var headers = (message.Content ??= new ByteArrayContent([])).Headers;
        headers.Remove(HeaderText.CheckName(name));
        headers.TryAddWithoutValidation(name, value);
    }
}
