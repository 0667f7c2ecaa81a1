using System.Text;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;

namespace Benchmarks;

/// <summary>The same work with what ASP.NET Core has built in. None of it checks a constraint.</summary>
static class AspNetCorePeers
{
    static readonly byte[] Delimiter = Encoding.ASCII.GetBytes("\r\n--" + Payload.Boundary);

    public static void Map(IEndpointRouteBuilder routes)
    {
        routes
            .MapPost("/form", async ([FromForm] PlainForm form, CancellationToken cancellationToken) =>
            {
                await form.CheckAndCopyAsync(cancellationToken);
                return TypedResults.NoContent();
            })
            .DisableAntiforgery();
        routes.MapPost("/order", (PlainOrder order) => TypedResults.Ok(order));
        routes.MapPost("/streamed", StreamAsync);
        routes.MapPost("/buffered", BufferAsync);
        routes.MapPost("/scan", ScanAsync);
    }

    static async Task StreamAsync(HttpContext context)
    {
        var reader = new MultipartReader(Payload.Boundary, context.Request.Body, 64 << 10);
        var force = bool.Parse(await (await reader.ReadNextSectionAsync())!.ReadAsStringAsync());
        while (force && await reader.ReadNextSectionAsync() is { } file)
            await file.Body.CopyToAsync(Sink.Shared);
    }

    static async Task BufferAsync(HttpContext context)
    {
        foreach (var file in (await context.Request.ReadFormAsync()).Files)
            await file.CopyToAsync(Sink.Shared);
    }

    /// <summary>The floor for any parser: one vectorised search of each block.</summary>
    static async Task ScanAsync(HttpContext context)
    {
        var (reader, scanned, found) = (context.Request.BodyReader, 0L, false);
        for (var ended = false; !ended;)
        {
            var read = await reader.ReadAsync();
            foreach (var block in read.Buffer)
                found |= block.Span.IndexOf(Delimiter) >= 0;
            (scanned, ended) = (scanned + read.Buffer.Length, read.IsCompleted);
            reader.AdvanceTo(read.Buffer.End);
        }

        if (found)
            Sink.Shared.Count += scanned;
    }
}
