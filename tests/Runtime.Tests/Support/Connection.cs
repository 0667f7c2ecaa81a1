using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;

namespace MultipartGen.Tests;

public sealed record Answer(int Status, IReadOnlyDictionary<string, string> Headers, string Text)
{
    public JsonNode Json => JsonNode.Parse(Text);

    public string[] ErrorKeys => [.. Json["errors"]?.AsObject().Select(error => error.Key).Order(StringComparer.Ordinal).ToArray() ?? []];

    public Answer Is(int status, string says = "")
    {
        Assert.True(
            Status == status && Text.Contains(says, StringComparison.OrdinalIgnoreCase),
            $"Expected {status} '{says}', but got {Status} {Text[..Math.Min(Text.Length, 500)]}"
        );
        return this;
    }
}

/// <summary>HTTP/1.1 by hand, for what HttpClient would not send: half a body, a false length, an odd target.</summary>
public sealed class Connection(Socket socket) : IDisposable
{
    readonly StreamReader reader = new(new NetworkStream(socket), Encoding.Latin1, detectEncodingFromByteOrderMarks: false);

    public static async Task<Connection> OpenAsync(int port)
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        await socket.ConnectAsync(IPAddress.Loopback, port);
        return new(socket);
    }

    /// <summary>Sends the head of a request that announces the body.</summary>
    public Task BeginAsync(string request, Body body, params string[] headers)
    {
        List<string> lines = [$"{request} HTTP/1.1", "Host: localhost", .. headers];
        if (body?.Type is not null)
            lines.Add($"Content-Type: {body.Type}");
        if (body is not null && !headers.Any(header => header.Split(':')[0] is "Content-Length" or "Transfer-Encoding"))
            lines.Add($"Content-Length: {body.Bytes.Length}");
        return SendAsync(Encoding.UTF8.GetBytes(string.Join("\r\n", lines) + "\r\n\r\n"));
    }

    public async Task SendAsync(byte[] bytes) => await reader.BaseStream.WriteAsync(bytes);

    public async Task<Answer> ReadAnswerAsync()
    {
        var status = int.Parse((await ReadLineAsync()).Split(' ')[1], CultureInfo.InvariantCulture);
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        while ((await ReadLineAsync()).Split(": ", 2) is [var name, var value])
            headers[name] = headers.TryGetValue(name, out var earlier) ? $"{earlier}\n{value}" : value;
        var text = await ReadAsync(int.Parse(headers.GetValueOrDefault("Content-Length", "0"), CultureInfo.InvariantCulture));
        for (var more = headers.ContainsKey("Transfer-Encoding"); more; await ReadLineAsync())
        {
            var size = Convert.ToInt32(await ReadLineAsync(), 16);
            (text, more) = (text + await ReadAsync(size), size > 0);
        }

        return new(status, headers, Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(text)));
    }

    /// <summary>Hangs up with a reset, as a killed process does, or in the usual way.</summary>
    public void HangUp(bool reset)
    {
        if (reset)
            socket.Close(timeout: 0);
        else
            socket.Shutdown(SocketShutdown.Both);
    }

    public void Dispose() => socket.Dispose();

    async Task<string> ReadLineAsync() => await reader.ReadLineAsync().Soon() ?? throw new EndOfStreamException();

    async Task<string> ReadAsync(int count)
    {
        var text = new char[count];
        return count == 0 ? "" : new(text, 0, await reader.ReadBlockAsync(text, 0, count).Soon());
    }
}
