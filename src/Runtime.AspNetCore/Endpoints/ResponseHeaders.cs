using System.Globalization;
using System.Text;
using Microsoft.Net.Http.Headers;

namespace MultipartGen.Endpoints;

/// <summary>Makes the lines of the headers that a response declares.</summary>
static class ResponseHeaders
{
    /// <summary>Null when the response declares none.</summary>
    public static List<(string Name, string Value)>? Of(Operation operation, Response declared, ReadOnlySpan<Slot> values)
    {
        if (declared.Headers.Length == 0)
            return null;
        var lines = new List<(string, string)>();
        for (var index = 0; index < declared.Headers.Length; index++)
        {
            var field = declared.Headers[index];
            var value = values[index];
            if (value.HasValue)
                OutputCheck.Verify(operation.Id, field, value, Direction.Neither, field.Name);
            else if (field is { Required: true, Nullable: false })
                throw new InvalidOperationException($"{operation.Id} was answered with null for the required header '{field.Name}'.");
            lines.AddRange(TextsOf(field, value).Select(text => (field.Name, text)));
        }

        return lines;
    }

    public static bool IsCookie(string name) => name.Equals(HeaderNames.SetCookie, StringComparison.OrdinalIgnoreCase);

    static IEnumerable<string> TextsOf(Field field, Slot value)
    {
        // Each cookie needs a line of its own.
        if (value.HasValue && IsCookie(field.Name) && field.Codec is ListCodec { Items.Codec: ScalarCodec cookie } list)
            return Enumerable.Range(0, list.Count(value)).Select(index => cookie.Format(list.ItemAt(value, index)));
        if (HeaderValues.Write(field, value) is not { } text)
            return [];
        var isAddress = field.Name.ToUpperInvariant() is "LOCATION" or "CONTENT-LOCATION" or "OPERATION-LOCATION" or "LINK";
        return [isAddress && !Ascii.IsValid(text) ? InAscii(text) : text];
    }

    /// <summary>A header holds only ASCII, so a host is written in Punycode and the rest is percent-encoded (RFC 3987, 3.1).</summary>
    static string InAscii(string address)
    {
        if (Uri.TryCreate(address, UriKind.Absolute, out var uri) && !uri.IsFile && !Ascii.IsValid(uri.Host))
        {
            var start = address.IndexOf(uri.Host, StringComparison.OrdinalIgnoreCase);
            if (start >= 0)
                address = address[..start] + uri.IdnHost + address[(start + uri.Host.Length)..];
        }

        var ascii = new StringBuilder();
        foreach (var unit in Encoding.UTF8.GetBytes(address))
        {
            if (Ascii.IsValid(unit))
                ascii.Append((char)unit);
            else
                ascii.Append(CultureInfo.InvariantCulture, $"%{unit:X2}");
        }

        return ascii.ToString();
    }
}
