namespace Fuzz;

/// <summary>What is done with an input. A target throws when the product misbehaves.</summary>
public static class Targets
{
    const string FormData = "multipart/form-data; boundary=b";

    public static IReadOnlyDictionary<string, Action<byte[]>> All { get; } =
        new Dictionary<string, Action<byte[]>>
        {
            ["multipart"] = Multipart,
            ["part-headers"] = PartHeaders,
            ["urlencoded"] = input => Server.Check(new("/form", "application/x-www-form-urlencoded", input)),
            ["parameters"] = Parameters,
            ["json"] = Json,
            ["events"] = input => Server.Check(new("/events", "text/event-stream", input)),
            ["xml"] = input => Server.Check(new("/xml", "application/xml", input.Contains((byte)'<') ? input : XmlShorthand.Expand(input))),
            ["spec"] = input => Allowance.Spec.Hold("the generator", input.Length, () => Generator.Check(input, compile: false)),
            ["spec-compiled"] = input => Generator.Check(input, compile: true),
        };

    static void Multipart(byte[] input)
    {
        foreach (var path in new[] { "/buffered", "/one-file", "/many-files", "/raw" })
            Server.Check(new(path, FormData, input));
        Server.Check(new("/related", "multipart/related; boundary=b", input));
    }

    /// <summary>The input is the headers of a part, and those of a request.</summary>
    static void PartHeaders(byte[] input)
    {
        byte[] body = [.. "--b\r\n"u8, .. input, .. "\r\n\r\naGk=\r\n--b--\r\n"u8];
        Multipart(body);
        var headers = Headers(Lines(input));
        foreach (var path in new[] { "/buffered", "/related", "/binary", "/xml" })
            Server.Check(new(path, "application/octet-stream", body, headers));
    }

    /// <summary>The input is a request's target after <c>/parameters/</c>, then its headers, a line each.</summary>
    static void Parameters(byte[] input)
    {
        var lines = Lines(input);
        // Kestrel refuses these itself.
        if (lines[0].AsSpan().ContainsAnyExceptInRange('!', '~') || lines[0].Split('?')[0].Contains("%00", StringComparison.Ordinal))
            return;
        Server.Check(new("/parameters/" + lines[0], null, [], Headers(lines[1..])));
    }

    static void Json(byte[] input)
    {
        Server.Check(new("/json", "application/json", input));
        Server.Check(new("/lines", "application/jsonl", input));
    }

    static string[] Lines(byte[] input) => Encoding.UTF8.GetString(input).Split(['\r', '\n', '\0']);

    static (string, string)[] Headers(string[] lines) =>
        [
            .. from line in lines
            let pair = line.Split(':', 2)
            where pair is [not "", _] && !pair[0].Equals("Content-Length", StringComparison.OrdinalIgnoreCase)
            select (pair[0], pair[1].Trim(' ', '\t')),
        ];
}
