namespace MultipartGen.Generator.Tests;

public class SecondOpinionTests
{
    public static TheoryData<string> OlderSpecs => [.. Repository.Specs(@"2\.0|3\.0")];

    [Theory]
    [MemberData(nameof(OlderSpecs))]
    public void Microsofts_reader_agrees_with_ours(string spec)
    {
        var differences = SecondOpinion.Differences(File.ReadAllText(Path.Combine(Repository.Root, spec)));

        Assert.True(differences.Count == 0, string.Join('\n', differences));
    }

    [Theory]
    [InlineData("post:", "put:", "only Readers: PUT /things")]
    [InlineData("in: query", "in: cookie", "only ours: POST /things Query page False")]
    [InlineData("application/json", "text/json", "only ours: POST /things body application/json")]
    [InlineData("[name]", "[title]", "only Readers: schema Thing requires title")]
    public void A_difference_is_found(string ours, string theirs, string expected)
    {
        var path = Specs.Post("application/json: {schema: {$ref: '#/components/schemas/Thing'}}", "parameters: [{name: page, in: query}],");
        var spec = Specs.With("Thing: {required: [name]}", path, "3.0.3");

        Assert.Contains(expected, SecondOpinion.Differences(spec, spec.Replace(ours, theirs)).Select(line => line.Trim()));
    }
}
