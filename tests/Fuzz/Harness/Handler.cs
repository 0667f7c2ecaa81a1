using System.Text.Json;
using Fuzz.Subject;
using MultipartGen;

namespace Fuzz;

/// <summary>Reads all of each request and writes it out again, since a value that was accepted but cannot be written is a 500 too.</summary>
sealed class Handler : ISubjectApi
{
    // Generated models may be as deep as the runtime's own limit.
    static readonly JsonSerializerOptions Deep = new() { MaxDepth = 1000 };

    public StringBuilder Seen { get; } = new();

    public async Task<BufferedResponse> BufferedAsync(BufferedRequest request, CancellationToken cancellationToken)
    {
        Note(request.Body);
        foreach (var file in new[] { request.Body.File, request.Body.Photo }.OfType<FilePart>())
            await NoteAsync(file);
        return new BufferedResponse.NoContent();
    }

    public async Task<OneFileResponse> OneFileAsync(OneFileRequest request, CancellationToken cancellationToken)
    {
        Note(new { request.Body.Title, request.Body.Count });
        await NoteAsync(request.Body.File);
        return new OneFileResponse.NoContent();
    }

    public async Task<ManyFilesResponse> ManyFilesAsync(ManyFilesRequest request, CancellationToken cancellationToken)
    {
        Note(request.Body.Title);
        // One kind is left unread, to make the reader skip it.
        await foreach (var file in request.Body.Files)
            if (file.Name != "pages")
                await NoteAsync(file);
        return new ManyFilesResponse.NoContent();
    }

    public Task<RelatedResponse> RelatedAsync(RelatedRequest request, CancellationToken cancellationToken) =>
        Answer<RelatedResponse>(request.Body, new RelatedResponse.NoContent());

    public async Task<RawResponse> RawAsync(RawRequest request, CancellationToken cancellationToken)
    {
        await foreach (var file in request.Body)
            await NoteAsync(file);
        return new RawResponse.NoContent();
    }

    public async Task<BinaryResponse> BinaryAsync(BinaryRequest request, CancellationToken cancellationToken)
    {
        await NoteAsync(request.Body);
        return new BinaryResponse.NoContent();
    }

    public Task<FormResponse> FormAsync(FormRequest request, CancellationToken cancellationToken) =>
        Answer<FormResponse>(request.Body, new FormResponse.NoContent());

    public Task<ParametersResponse> ParametersAsync(ParametersRequest request, CancellationToken cancellationToken) =>
        Answer<ParametersResponse>(request, new ParametersResponse.NoContent());

    public Task<JsonResponse> JsonAsync(JsonRequest request, CancellationToken cancellationToken) =>
        Answer<JsonResponse>(request.Body, new JsonResponse.Ok(request.Body));

    public async Task<LinesResponse> LinesAsync(LinesRequest request, CancellationToken cancellationToken)
    {
        await foreach (var tree in request.Body)
            Note(tree);
        return new LinesResponse.NoContent();
    }

    public async Task<EventsResponse> EventsAsync(EventsRequest request, CancellationToken cancellationToken)
    {
        await foreach (var received in request.Body)
            Note(received);
        return new EventsResponse.NoContent();
    }

    public Task<XmlResponse> XmlAsync(XmlRequest request, CancellationToken cancellationToken) =>
        Answer<XmlResponse>(request.Body, new XmlResponse.Ok(request.Body));

    Task<T> Answer<T>(object seen, T response)
    {
        Note(seen);
        return Task.FromResult(response);
    }

    void Note(object? value) => Seen.AppendLine(JsonSerializer.Serialize(value, Deep));

    async Task NoteAsync(FilePart file)
    {
        if (file.FileName is { } name && (name is "" or "." or ".." || name.Any(letter => letter is '/' or '\\' || char.IsControl(letter))))
            throw new InvalidOperationException($"The FileName '{name}' is not safe to join to a folder.");
        using var content = new MemoryStream();
        await using var stream = file.OpenRead();
        var buffer = new byte[50];
        while (await stream.ReadAsync(buffer) is > 0 and var count)
            content.Write(buffer, 0, count);
        Note(
            new
            {
                file.Name,
                file.FileName,
                file.RawFileName,
                file.ContentType,
                file.Headers,
                Content = content.ToArray(),
            }
        );
    }
}
