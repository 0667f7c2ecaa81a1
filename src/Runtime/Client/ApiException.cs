namespace MultipartGen;

/// <summary>A response has a status that the spec does not declare, or a body that cannot be read as the spec says.</summary>
public sealed class ApiException : HttpRequestException
{
    internal const int StartLength = 4096;

    internal ApiException(string message, HttpResponseMessage response, Exception? inner = null)
        : base(message, inner, response.StatusCode)
    {
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, values) in response.Headers.NonValidated.Concat(response.Content.Headers.NonValidated))
            headers[name] = values.ToString();
        Headers = headers;
    }

    /// <summary>The response's headers, by name in any case.</summary>
    public IReadOnlyDictionary<string, string> Headers { get; }

    /// <summary>The response's body: up to 1 MiB for an undeclared status, and up to 4 KiB of one that cannot be read.</summary>
    public ReadOnlyMemory<byte> Body { get; internal init; }

    /// <summary>Whether <see cref="Body"/> is all that the server sent.</summary>
    public bool IsBodyWhole { get; internal init; }

    /// <summary>Up to the first 4 KiB of the response's body, as text.</summary>
    public string BodyStart => Encoding.UTF8.GetString(Body.Span[..Math.Min(Body.Length, StartLength)]);
}
