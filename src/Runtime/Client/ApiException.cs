namespace MultipartGen;

/// <summary>A response has a status that the spec does not declare, or a body that cannot be read as the spec says.</summary>
public sealed class ApiException : HttpRequestException
{
    internal ApiException(string message, HttpResponseMessage response, string bodyStart, Exception? inner)
        : base(message, inner, response.StatusCode)
    {
        BodyStart = bodyStart;
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, values) in response.Headers.NonValidated.Concat(response.Content.Headers.NonValidated))
            headers[name] = values.ToString();
        Headers = headers;
    }

    /// <summary>The response's headers, by name in any case.</summary>
    public IReadOnlyDictionary<string, string> Headers { get; }

    /// <summary>Up to the first 4 KiB of the response's body, as text.</summary>
    public string BodyStart { get; }
}
