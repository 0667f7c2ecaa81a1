using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.Tests.Documents;

public class JsonTests
{
    [Fact]
    public void Tabs_and_every_escape_are_read()
    {
        var root = Files.Parse("{\n\t\"a\":\t" + """ "\ud83d\ude00\"\\\/\b\f\n\r\té"}""", "/api.json");

        Assert.Equal("😀\"\\/\b\f\n\r\té", root["a"]!.Text);
        Assert.Equal(new Position("/api.json", 2, 8), root["a"]!.Position);
    }

    [Fact]
    public void Json_is_written_back_compact_and_in_ascii() =>
        Assert.Equal(
            """{"\u00e9":[1.50,-2E+3,true,null,{},[],""]}""",
            Files.Parse("""{ "é": [ 1.50, -2E+3, true, null, { }, [ ], "" ] }""", "/api.json").ToJson()
        );

    [Theory]
    [InlineData("""{"a": 1 "b": 2}""", 9, "expected ',' or '}'")]
    [InlineData("""{"a": tru}""", 7, "expected a value")]
    [InlineData("""{"a": "\x"}""", 8, "escape")]
    [InlineData("""{"a": "\u12""", 8, "escape")]
    [InlineData("""{"a": "b""", 7, "not closed")]
    [InlineData("""{"a": [1""", 9, "the end of the file")]
    [InlineData("{} x", 4, "expected the end")]
    public void A_syntax_error_gives_its_place_and_cause(string json, int column, string cause)
    {
        var problem = Files.ProblemOf(json, "/api.json");

        Assert.Equal((Problems.Syntax, new Position("/api.json", 1, column)), (problem.Kind, problem.At));
        Assert.Contains(cause, problem.Message);
    }

    [Fact]
    public void Deep_nesting_is_refused() => Assert.Equal(Problems.TooDeep, Files.ProblemOf(new string('[', 1_000_000), "/api.json").Kind);
}
