using System.Net;
using System.Net.Sockets;

namespace MultipartGen.Tests;

/// <summary>Answers one request without a body with exactly these bytes, and closes the connection.</summary>
sealed class ScriptedServer : IDisposable
{
    readonly TcpListener listener = new(IPAddress.Loopback, 0);

    public ScriptedServer(string answer, Encoding encoding = null)
    {
        listener.Start();
        Http = new() { BaseAddress = new($"http://{listener.LocalEndpoint}/") };
        RequestLine = ServeAsync((encoding ?? Encoding.UTF8).GetBytes(answer));
    }

    public HttpClient Http { get; }

    public Task<string> RequestLine { get; }

    public void Dispose()
    {
        Http.Dispose();
        listener.Dispose();
    }

    async Task<string> ServeAsync(byte[] answer)
    {
        using var client = await listener.AcceptTcpClientAsync();
        using var request = new StreamReader(client.GetStream());
        var first = await request.ReadLineAsync();
        while (await request.ReadLineAsync() is { Length: > 0 }) { }
        await request.BaseStream.WriteAsync(answer);
        return first;
    }
}
