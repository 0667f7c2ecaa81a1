using FastEndpoints;

namespace Benchmarks;

sealed class FastEndpointsPeer : Endpoint<PlainForm>
{
    public override void Configure()
    {
        Post("/form");
        AllowAnonymous();
        AllowFileUploads();
    }

    public override async Task HandleAsync(PlainForm req, CancellationToken ct)
    {
        await req.CheckAndCopyAsync(ct);
        await Send.NoContentAsync(ct);
    }
}
