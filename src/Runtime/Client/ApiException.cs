using System.Net;

namespace MultipartGen;

/// <summary>
/// A response has a status that the spec does not declare, or a body that cannot be read as the spec says,
/// or it is no success and <c>OrThrow</c> was called on it.
/// </summary>
public sealed class ApiException : HttpRequestException
{
    internal const int StartLength = 4096;

    readonly Received received;

    internal ApiException(string message, HttpStatusCode status, Received received, Exception? inner)
        : base(message, inner, status) => this.received = received;

    internal ApiException(string message, HttpResponseMessage response, Exception? inner = null)
        : this(message, response.StatusCode, Received.Of(response), inner) { }

    /// <summary>The case of the operation's response for which <c>OrThrow</c> threw. Null when the response is none of the spec's.</summary>
    public IApiResponse? Response { get; internal init; }

    /// <summary>The response's headers, by name in any case.</summary>
    public IReadOnlyDictionary<string, string> Headers => received.Headers;

    /// <summary>The response's body: up to 1 MiB for an undeclared status, and up to 4 KiB of any other.</summary>
    public ReadOnlyMemory<byte> Body => received.Body;

    /// <summary>Whether <see cref="Body"/> is all that the server sent.</summary>
    public bool IsBodyWhole => received.IsBodyWhole;

    /// <summary>Up to the first 4 KiB of the response's body, as text.</summary>
    public string BodyStart => Encoding.UTF8.GetString(Body.Span[..Math.Min(Body.Length, StartLength)]);
}
