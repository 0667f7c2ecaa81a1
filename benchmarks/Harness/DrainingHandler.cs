using System.Net;

namespace Benchmarks;

/// <summary>Takes a request as a socket would, and fails unless the whole of it came, and any Content-Length is true.</summary>
sealed class DrainingHandler(long leastLength) : HttpMessageHandler
{
    public static HttpClient Client(long leastLength) => new(new DrainingHandler(leastLength)) { BaseAddress = new("http://localhost") };

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        var length = request.Content!.Headers.ContentLength;
        Sink.Shared.Count = 0;
        await request.Content.CopyToAsync(Sink.Shared, cancellationToken);
        return Sink.Shared.Count >= leastLength && (length is null || length == Sink.Shared.Count)
            ? new(HttpStatusCode.NoContent) { RequestMessage = request }
            : throw new InvalidOperationException(
                $"{Sink.Shared.Count} bytes were sent, with a Content-Length of {length}. Expected at least {leastLength}."
            );
    }
}
