namespace MultipartGen.Tests;

/// <summary>Stands in for the network: keeps the last request, and answers 204.</summary>
sealed class Recorder : HttpMessageHandler
{
    public HttpRequestMessage Request { get; private set; }

    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        Request = request;
        return Task.FromResult(new HttpResponseMessage(System.Net.HttpStatusCode.NoContent));
    }
}
