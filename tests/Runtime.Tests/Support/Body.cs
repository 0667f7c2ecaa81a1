namespace MultipartGen.Tests;

/// <summary>The bytes of a body, laid out by the test and not by the writer under test.</summary>
public sealed record Body(byte[] Bytes, string Type)
{
    public const string Boundary = "----conformance7MA4YWxk";

    public static Body Text(string text, string type) => new(Encoding.UTF8.GetBytes(text), type);

    public static Body Json(string json) => Text(json, "application/json");

    public static Body Form(params IEnumerable<byte[]> parts) =>
        new(Join([.. parts, Encoding.ASCII.GetBytes($"--{Boundary}--\r\n")]), $"multipart/form-data; boundary={Boundary}");

    public static Body Recorded(string name) =>
        new(System.IO.File.ReadAllBytes(RecordedPath(name + ".body")), System.IO.File.ReadAllText(RecordedPath(name + ".type")));

    public static byte[] Field(string name, string value) => Part(name, Encoding.UTF8.GetBytes(value), null, []);

    public static byte[] File(string name, byte[] content, string fileName = "a.png") => Part(name, content, fileName, []);

    public static byte[] Part(string name, byte[] content, string fileName, IEnumerable<string> headers)
    {
        string[] lines =
        [
            $"--{Boundary}",
            $"Content-Disposition: form-data; name=\"{name}\"{(fileName is null ? "" : $"; filename=\"{fileName}\"")}",
            .. headers,
            "",
            "",
        ];
        return [.. Encoding.UTF8.GetBytes(string.Join("\r\n", lines)), .. content, .. "\r\n"u8];
    }

    public static byte[] Repeat(byte[] bytes, int times) => Join(Enumerable.Repeat(bytes, times));

    public static byte[] Noise(int length, int seed = 1)
    {
        var bytes = new byte[length];
        new Random(seed).NextBytes(bytes);
        return bytes;
    }

    public static async Task<Body> OfAsync(HttpContent content) =>
        new(await content.ReadAsByteArrayAsync(), content.Headers.NonValidated["Content-Type"].ToString());

    public HttpContent ToContent()
    {
        var content = new ByteArrayContent(Bytes);
        content.Headers.TryAddWithoutValidation("Content-Type", Type);
        return content;
    }

    public override string ToString() => Encoding.UTF8.GetString(Bytes);

    static byte[] Join(IEnumerable<byte[]> pieces)
    {
        using var all = new MemoryStream();
        foreach (var piece in pieces)
            all.Write(piece);
        return all.ToArray();
    }

    static string RecordedPath(string file) => Path.Combine(AppContext.BaseDirectory, "Recorded", file);
}
