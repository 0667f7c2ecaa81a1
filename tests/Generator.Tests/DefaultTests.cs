using Microsoft.CodeAnalysis;

namespace MultipartGen.Generator.Tests;

public class DefaultTests
{
    [Theory]
    [InlineData("string", "date-time", "'2026-13-01T09:30:00Z'")]
    [InlineData("string", "date-time", "'2026-02-30T09:30:00Z'")]
    [InlineData("string", "date-time", "'2026-03-01T24:30:00Z'")]
    [InlineData("string", "date-time", "'2026-03-01T09:30 or so Z'")]
    [InlineData("string", "date-time", "'2026-03-01T09:30:00+25:00'")]
    [InlineData("string", "date-time", "'0001-01-01T00:00:00+01:00'")]
    [InlineData("string", "uuid", "'(0f8fad5b-d9cb-469f-a165-70867728950e)'")]
    [InlineData("string", "byte", "'not base64!'")]
    [InlineData("integer", "int64", "9223372036854775808")]
    [InlineData("integer", "uint64", "-1")]
    [InlineData("number", "float", "1e39")]
    [InlineData("number", "decimal", "1e29")]
    public void A_default_that_its_type_cannot_hold_is_reported_and_dropped(string type, string format, string value)
    {
        var spec = Specs.With($"A: {{properties: {{b: {{type: {type}, format: {format}, default: {value}}}}}}}");

        var second = Specs.Generate(spec, ("Edition", "2"));
        var problem = Assert.Single(second.Problems);
        Assert.Equal(("MPG0030", DiagnosticSeverity.Warning), (problem.Id, problem.Severity));
        Assert.DoesNotContain("Default = ", second.Text);

        // Such a spec once built cleanly, and warnings may be errors.
        Assert.Equal(DiagnosticSeverity.Info, Assert.Single(Specs.Generate(spec).Problems).Severity);
    }

    [Theory]
    [InlineData("string", "date-time", "'2024-02-29T23:59:60.5Z'")]
    [InlineData("string", "date-time", "'2026-03-01 09:30-0330'")]
    [InlineData("string", "uuid", "'0f8fad5bd9cb469fa16570867728950e'")]
    [InlineData("string", "byte", "'aGk_'")]
    [InlineData("integer", "int64", "9223372036854775807")]
    [InlineData("integer", "uint64", "1e19")]
    [InlineData("number", "float", "3.4028235e38")]
    public void A_default_that_the_runtime_can_read_is_kept(string type, string format, string value)
    {
        var generation = Specs.Generate(Specs.With($"A: {{properties: {{b: {{type: {type}, format: {format}, default: {value}}}}}}}"));

        Assert.Empty(generation.Problems);
        Assert.Contains("Default = ", generation.Text);
        var json = value.Replace("'", "\\\"");
        Assert.NotNull(generation.Run($"return JsonSerializer.Deserialize<A>(\"{{\\\"b\\\":{json}}}\")!.B;"));
    }

    [Fact]
    public void Text_that_is_no_date_time_is_a_warning_in_every_edition()
    {
        var generation = Specs.Generate(Specs.With("A: {type: string, format: date-time, default: now}"));

        Assert.Equal(DiagnosticSeverity.Warning, Assert.Single(generation.Problems).Severity);
    }
}
