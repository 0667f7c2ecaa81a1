using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.Tests.Documents;

public class DocumentTests
{
    [Theory]
    [InlineData("a: |\n  x\n  y\nb: 1\n")]
    [InlineData("{\n\"b\": 1\n}\n")]
    public void Byte_order_mark_and_crlf_change_nothing(string clean)
    {
        var expected = Files.Parse(clean);
        var actual = Files.Parse('\uFEFF' + clean.Replace("\n", "\r\n"));

        Assert.Equal(expected.ToJson(), actual.ToJson());
        Assert.Equal(expected["b"]!.Position, actual["b"]!.Position);
        Assert.Equal(clean, actual.Document.Text);
    }

    [Fact]
    public void Utf16_without_a_byte_order_mark_is_named_as_the_cause() =>
        Assert.Contains("UTF-16", Files.ProblemOf("a\0:\0 \01\0").Message);

    [Theory]
    [InlineData("/api.yaml", "a: 1\nb: gr\uFFFDn", 2, "UTF-8")]
    [InlineData("/api.json", "{\n\"gr\uFFFDn\": 1}", 2, "UTF-8")]
    [InlineData("/api.yaml", "\n```yaml\na: 1\n```", 2, "Markdown")]
    [InlineData("/api.json", "// exported\n{\"a\": 1}", 1, "comments")]
    [InlineData("/api.json", "{\"a\": 1,\n/* b */}", 2, "comments")]
    [InlineData("/api.yaml", "a:\u00A01\nb: 2", 1, "no-break space")]
    [InlineData("/api.yaml", "a: 1\nb:\u00A02\nc: 3", 2, "no-break space")]
    public void Damage_from_saving_or_pasting_is_named_at_its_line(string path, string text, int line, string cause)
    {
        var problem = Files.ProblemOf(text, path);

        Assert.Equal(line, problem.At.Line);
        Assert.Contains(cause, problem.Message);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(500)]
    public void A_repeated_key_is_a_warning_and_its_last_value_counts(int size)
    {
        var members = Enumerable.Range(0, size).Select(i => $"\"k{i}\": {i}").Append("\"k0\": -1").ToList();
        foreach (var text in new[] { string.Join('\n', members), $"{{{string.Join(",\n", members)}}}" })
        {
            var document = Files.Load(("/api.yaml", text)).Main;

            var problem = Assert.Single(document.SyntaxProblems);
            Assert.Equal((Problems.DuplicateKey, size + 1), (problem.Kind, problem.At.Line));
            Assert.Equal("-1", document.Root!["k0"]!.Text);
            Assert.Equal(size, document.Root.Children.Count);
            Assert.All(document.Root.Children, child => Assert.Same(child, document.Root[child.Key]));
        }
    }

    [Theory]
    [InlineData("a: 1")]
    [InlineData("{\"a\": 1}")]
    public void A_cancelled_load_stops_and_can_be_repeated(string text)
    {
        var document = new Document("/api.yaml", _ => text);

        Assert.Throws<OperationCanceledException>(() => document.Load(new CancellationToken(canceled: true)));
        document.Load(CancellationToken.None);
        Assert.Equal("1", document.Root!["a"]!.Text);
    }
}
