namespace Benchmarks;

sealed class Uploads : IUploadsApi
{
    public async Task<FormResponse> FormAsync(FormRequest request, CancellationToken cancellationToken)
    {
        var form = request.Body;
        Report.Check(
            form.Title,
            form.Author,
            form.Period,
            form.Force,
            form.Draft,
            form.Count,
            form.Year,
            form.Price,
            form.Owner,
            form.Day,
            form.File.Length
        );
        await form.File.CopyToAsync(Sink.Shared, cancellationToken);
        return new FormResponse.NoContent();
    }

    public async Task<StreamedResponse> StreamedAsync(StreamedRequest request, CancellationToken cancellationToken)
    {
        if (request.Body.Force == true)
            await request.Body.File.CopyToAsync(Sink.Shared, cancellationToken);
        return new StreamedResponse.NoContent();
    }

    public async Task<SavedResponse> SavedAsync(SavedRequest request, CancellationToken cancellationToken)
    {
        await request.Body.File.SaveAsync(TransferServer.SavedPath, cancellationToken);
        return new SavedResponse.NoContent();
    }

    public async Task<BufferedResponse> BufferedAsync(BufferedRequest request, CancellationToken cancellationToken)
    {
        foreach (var file in request.Body.Files)
            await file.CopyToAsync(Sink.Shared, cancellationToken);
        return new BufferedResponse.NoContent();
    }

    public Task<FieldsResponse> FieldsAsync(FieldsRequest request, CancellationToken cancellationToken)
    {
        Sink.Shared.Count += (request.Body.Lines?.Sum(line => line.Quantity) ?? 0) + (request.Body.AdditionalProperties?.Values.Sum() ?? 0);
        return Task.FromResult<FieldsResponse>(new FieldsResponse.NoContent());
    }

    public Task<EchoResponse> EchoAsync(EchoRequest request, CancellationToken cancellationToken) =>
        Task.FromResult<EchoResponse>(new EchoResponse.Ok(request.Body));
}
