using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.Tests.Documents;

public class YamlTests
{
    [Theory]
    [InlineData("[no, on, y, 12:30, 2026-01-01, 1_000, .inf, 1e, .]", """["no","on","y","12:30","2026-01-01","1_000",".inf","1e","."]""")]
    [InlineData("[True, FALSE, ~, Null, 'true', \"1\"]", """[true,false,null,null,"true","1"]""")]
    [InlineData("[+1, 007, -.5, 1., 1.e3, 0x1F, 0o17, 1.10]", "[1,7,-0.5,1,1e3,31,15,1.10]")]
    [InlineData("[!!str 1, !!int '2', !<tag:yaml.org,2002:str> 3]", """["1",2,"3"]""")]
    public void Scalars_follow_the_core_schema(string yaml, string json) => Assert.Equal(json, Files.Parse("a: " + yaml)["a"]!.ToJson());

    [Fact]
    public void Numbers_and_keys_keep_their_spelling() => Assert.Equal("1.10", Files.Parse("200: 1.10")["200"]!.Text);

    [Theory]
    [InlineData("%YAML 1.2\n---\na: 1", """{"a":1}""")]
    [InlineData(
        "a: {url: https://x/y?z=1, scopes: [read:pets, why?]}",
        """{"a":{"url":"https://x/y?z=1","scopes":["read:pets","why?"]}}"""
    )]
    [InlineData("a: x\u2028y\u0085z", """{"a":"x\u2028y\u0085z"}""")]
    [InlineData("a: |\n  \tx\n  \t\n  y\n", """{"a":"\tx\n\t\ny\n"}""")]
    [InlineData("a: 1\n\t\nb:\n  \t# note\n  -\t2", """{"a":1,"b":[2]}""")]
    [InlineData("a: |\n  x", """{"a":"x\n"}""")]
    [InlineData("a: \"\\ud83d\\ude00\\/\"", """{"a":"\ud83d\ude00/"}""")]
    [InlineData("{a: 1, \"b\":2} # flow style", """{"a":1,"b":2}""")]
    [InlineData("? a\n: 1\n---\n", """{"a":1}""")]
    public void Valid_yaml_that_older_parsers_trip_on_is_read(string yaml, string json) => Assert.Equal(json, Files.Parse(yaml).ToJson());

    [Fact]
    public void An_alias_is_a_copy_with_its_own_parent()
    {
        var root = Files.Parse("a: &shared {x: [1]}\nb: *shared");

        Assert.Equal("""{"a":{"x":[1]},"b":{"x":[1]}}""", root.ToJson());
        Assert.Equal("a", root["a"]!["x"]!.Parent!.Key);
        Assert.Equal("b", root["b"]!["x"]!.Parent!.Key);
    }

    [Fact]
    public void Own_keys_win_over_merged_ones_and_earlier_merges_over_later()
    {
        var root = Files.Parse("a: &a {x: 1, y: 1, z: 1}\nb: &b {z: 2, w: 2}\nc: {x: 0, <<: [*a, *b], y: 0}");

        Assert.Equal("""{"x":0,"y":0,"z":1,"w":2}""", root["c"]!.ToJson());
        Assert.Same(root["c"], root["c"]!["w"]!.Parent);
    }

    [Fact]
    public void Alias_bomb_is_refused()
    {
        var levels = Enumerable.Range(1, 12).Select(i => $"a{i}: &a{i} [{string.Join(", ", Enumerable.Repeat($"*a{i - 1}", 9))}]");

        Assert.Equal(Problems.AliasExpansion, Files.ProblemOf("a0: &a0 x\n" + string.Join('\n', levels)).Kind);
    }

    [Fact]
    public void Many_aliases_of_a_long_text_are_refused() =>
        Assert.Equal(
            Problems.AliasExpansion,
            Files.ProblemOf($"a: &a {new string('x', 100_000)}\nb:\n" + string.Concat(Enumerable.Repeat("- *a\n", 1000))).Kind
        );

    [Theory]
    [InlineData("[")]
    [InlineData("- ")]
    [InlineData("{a: ")]
    public void Deep_nesting_is_refused(string level) =>
        Assert.Equal(Problems.TooDeep, Files.ProblemOf("a:\n  " + string.Concat(Enumerable.Repeat(level, 100_000))).Kind);

    [Fact]
    public void Nesting_through_aliases_counts_as_depth()
    {
        var levels = Enumerable.Range(1, TreeBuilder.MaxDepth).Select(i => $"a{i}: &a{i} [*a{i - 1}]");

        Assert.Equal(Problems.TooDeep, Files.ProblemOf("a0: &a0 x\n" + string.Join('\n', levels)).Kind);
    }

    [Theory]
    [InlineData("a:\n\tb: 1", 2, 1, "tab")]
    [InlineData("a: Note: this", 1, 8, "quotes")]
    [InlineData("a: 1\nb\nc: 2", 2, 1, "key: value")]
    [InlineData("a:\n  b: 1\n c: 2", 3, 2, "indented")]
    [InlineData("a: \"\\d\"", 1, 4, "backslash")]
    [InlineData("a: &pet 1\nb: *pets", 2, 4, "Did you mean '*pet'?")]
    [InlineData("a: &a [*a]", 1, 8, "contains itself")]
    [InlineData("a: &x.y 1", 1, 4, "anchor")]
    [InlineData("a: {<<: 1}", 1, 9, "merge key")]
    [InlineData("a: {{name}}", 1, 5, "key must be text")]
    [InlineData("a: 1\n---\nb: 2", 3, 1, "second")]
    [InlineData("# nothing", 1, 1, "empty")]
    public void A_syntax_error_gives_its_place_and_cause(string yaml, int line, int column, string cause)
    {
        var problem = Files.ProblemOf(yaml);

        Assert.Equal((Problems.Syntax, new Position("/api.yaml", line, column)), (problem.Kind, problem.At));
        Assert.Contains(cause, problem.Message);
    }

    [Fact]
    public void An_escape_beyond_unicode_is_a_syntax_error() => Assert.Equal(Problems.Syntax, Files.ProblemOf("a: \"\\UFFFFFFFF\"").Kind);

    [Fact]
    public void A_collection_stands_at_its_key_and_a_scalar_at_itself()
    {
        var info = Files.Parse("# 😀\ninfo:\n  title: Pets")["info"]!;

        Assert.Equal(new Position("/api.yaml", 2, 1), info.Position);
        Assert.Equal(new Position("/api.yaml", 3, 10), info["title"]!.Position);
    }
}
