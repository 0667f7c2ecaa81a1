using CsCheck;

namespace MultipartGen.Tests;

public sealed class LineEndTests
{
    const string Delimiter = "--" + Body.Boundary;

    static readonly Gen<string> Break = Gen.OneOfConst("\r\n", "\n");

    static readonly Gen<string> Content = Gen.OneOfConst("x", "\r", "\n", "\r\n", "-", "\n--", "\r\n" + Delimiter + "x", new string('y', 70))
        .Array[0, 5]
        .Select(string.Concat);

    [Fact]
    public Task Body_with_one_kind_of_line_end_gives_every_byte_of_its_parts() =>
        Gen.Select(Break, Content.Array[1, 3], Gen.Int[0, 600].Array[0, 20])
            .SampleSeededAsync(1000, async sample =>
            {
                var (end, contents, cuts) = sample;
                Assert.Equal(contents, await ReadAsync(Frame(contents, () => end), cuts));
            });

    [Fact]
    public Task Body_with_mixed_line_ends_is_read_whole_or_refused_however_it_is_cut() =>
        Gen.Select(Break, Gen.Int[0, 12], Gen.Int[0, 600].Array[0, 20])
            .SampleSeededAsync(1000, async sample =>
            {
                var (usual, odd, cuts) = sample;
                string[] contents = ["one", "two", "three"];
                var count = 0;
                var other = usual == "\n" ? "\r\n" : "\n";
                var text = Frame(contents, () => count++ == odd ? other : usual);
                var whole = await ReadAsync(text, []);
                Assert.Equal(whole, await ReadAsync(text, cuts));
                // In a body framed with LF, a CR before a boundary can only be the last byte of a file.
                if (whole is not null)
                    Assert.Equal(contents, whole.Select(content => usual == "\n" ? content.TrimEnd('\r') : content));
            });

    static string Frame(string[] contents, Func<string> end) =>
        string.Concat(contents.Select(content => $"{Delimiter}{end()}Content-Disposition: form-data; name=a{end()}{end()}{content}{end()}"))
        + $"{Delimiter}--{end()}";

    /// <summary>Null when the body is refused.</summary>
    static async Task<List<string>> ReadAsync(string text, int[] cuts)
    {
        var stream = new PiecemealStream(Encoding.ASCII.GetBytes(text), cuts.Select(cut => cut % text.Length));
        using var reader = new PartReader(stream, $"multipart/form-data; boundary={Body.Boundary}");
        var contents = new List<string>();
        try
        {
            await foreach (var part in reader)
                contents.Add(await part.ReadAllTextAsync());
            return contents;
        }
        catch (BindingException)
        {
            return null;
        }
    }
}
