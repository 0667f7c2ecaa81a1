using System.Buffers;
using System.Text;
using System.Text.Json;

namespace Benchmarks;

/// <summary>A request's body, with what must come of it.</summary>
/// <param name="Work">What the handler must add to the sink: the bytes of the files, or the sum of the fields.</param>
/// <param name="Answer">The body of the response.</param>
sealed record Payload(string ContentType, ReadOnlySequence<byte> Body, long Work, byte[] Answer)
{
    public const string Boundary = "----WebKitFormBoundary7MA4YWxkTrZu0gWq";
    public const int Large = 64 << 20;

    const string AnyBytes = "Content-Type: application/octet-stream";

    public static Payload SmallForm() => Form(Report.Fields, "file", [Random(Report.FileSize)]);

    public static Payload OneFile(byte[] content, string header = AnyBytes) => Form([("force", "true")], "file", [content], header);

    public static Payload Files(int count, int size) => Form([], "files", [.. Enumerable.Repeat(Random(size), count)]);

    public static Payload NamedFields(int count) =>
        Form(Enumerable.Range(0, count).Select(index => ($"field{index}", "1")), "", []) with
        {
            Work = count,
        };

    public static Payload IndexedFields(int lines) =>
        Form(
            Enumerable.Range(0, lines).SelectMany(index => new[] { ($"lines[{index}][sku]", "A-1"), ($"lines[{index}][quantity]", "1") }),
            "",
            []
        ) with
        {
            Work = lines,
        };

    public static Payload Order(int size)
    {
        const int LineSize = 96;
        var lines = Enumerable
            .Range(0, size / LineSize)
            .Select(index => new PlainLine
            {
                Sku = $"SKU-{index:D6}",
                Name = "Stainless bottle, 750 ml",
                Quantity = index % 9 + 1,
                Price = 12.25 + index % 50,
                Gift = index % 2 == 0,
            });
        var order = new PlainOrder
        {
            Id = Report.Owner,
            Customer = "Acme Trading",
            Placed = new(2026, 3, 1, 9, 30, 0, TimeSpan.FromHours(-5)),
            Lines = [.. lines],
        };
        var json = JsonSerializer.SerializeToUtf8Bytes(order, PlainJson.Default.PlainOrder);
        return new("application/json", BlockReader.Split(json), 0, json);
    }

    public static byte[] Random(int size)
    {
        var bytes = new byte[size];
        new Random(1).NextBytes(bytes);
        return bytes;
    }

    public static byte[] Repeat(string text, int size)
    {
        var (bytes, unit) = (new byte[size], Encoding.UTF8.GetBytes(text));
        // The rest stays zero, so that no cut-off copy can join the real delimiter.
        for (var at = 0; at + unit.Length <= size; at += unit.Length)
            unit.CopyTo(bytes, at);
        return bytes;
    }

    static Payload Form(IEnumerable<(string Name, string Value)> fields, string fileField, byte[][] files, string header = AnyBytes)
    {
        using var body = new MemoryStream();
        void Write(string text) => body.Write(Encoding.UTF8.GetBytes(text));

        foreach (var (name, value) in fields)
            Write($"--{Boundary}\r\nContent-Disposition: form-data; name=\"{name}\"\r\n\r\n{value}\r\n");
        foreach (var file in files)
        {
            Write(
                $"--{Boundary}\r\nContent-Disposition: form-data; name=\"{fileField}\"; filename=\"report.bin\"\r\n{header}\r\n\r\n"
            );
            body.Write(file);
            Write("\r\n");
        }

        Write($"--{Boundary}--\r\n");
        return new($"multipart/form-data; boundary={Boundary}", BlockReader.Split(body.ToArray()), files.Sum(file => file.LongLength), []);
    }
}
