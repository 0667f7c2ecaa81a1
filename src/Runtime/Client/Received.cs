using System.Collections.ObjectModel;

namespace MultipartGen.Client;

/// <summary>What is kept of a response for an exception's sake.</summary>
sealed record Received(IReadOnlyDictionary<string, string> Headers, ReadOnlyMemory<byte> Body, bool IsBodyWhole)
{
    public static Received Nothing { get; } = new(ReadOnlyDictionary<string, string>.Empty, default, IsBodyWhole: false);

    public static Received Of(HttpResponseMessage response, ReadOnlyMemory<byte> body = default, bool isBodyWhole = false)
    {
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, values) in response.Headers.NonValidated.Concat(response.Content.Headers.NonValidated))
            headers[name] = values.ToString();
        return new(headers, body, isBodyWhole);
    }
}
