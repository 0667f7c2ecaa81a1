using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.Tests.Documents;

public class ReferenceTests
{
    const string Spec = """
        paths:
          /pets/{id}: {name: path}
        schemas:
          Address: {name: address}
          a~b c: {name: odd}
          100%25: {name: percent}
          List: [{name: first}, {name: second}]
          Anchored: {$anchor: here, name: anchored}
          Identified: {$id: 'https://example.com/schemas/a', name: identified, $defs: {b: {name: inner}}}
          Alias: {$ref: '#/schemas/List'}
          Loop: {$ref: '#/schemas/Loop/a'}
        """;

    [Theory]
    [InlineData("#/schemas/Address", "address")]
    [InlineData("#/paths/~1pets~1%7Bid%7D", "path")]
    [InlineData("#/paths/~1pets~1{id}", "path")]
    [InlineData("#/schemas/a~0b%20c", "odd")]
    [InlineData("#/schemas/100%25", "percent")]
    [InlineData("#/schemas/List/1", "second")]
    [InlineData("#/schemas/Alias/0", "first")]
    [InlineData("#here", "anchored")]
    [InlineData("https://example.com/schemas/a", "identified")]
    [InlineData("https://example.com/schemas/a#/$defs/b", "inner")]
    [InlineData("api.yaml#/schemas/Address", "address")]
    [InlineData("./my%20parts/pet.json", "pet")]
    [InlineData("my parts/../My Parts/pet.json#/tag", "tag")]
    public void A_reference_finds_its_target(string reference, string name)
    {
        var (target, problems) = Resolve(reference);

        Assert.Empty(problems);
        Assert.Equal(name, target!["name"]!.Text);
    }

    [Theory]
    [InlineData("#/schemas/Adress", "MPG0007", "Did you mean 'Address'?")]
    [InlineData("#/schemas/List/2", "MPG0007", "does not exist")]
    [InlineData("#/schemas/Loop/a", "MPG0007", "does not exist")]
    [InlineData("#nowhere", "MPG0007", "does not exist")]
    [InlineData("gone.yaml#/a", "MPG0008", "gone.yaml")]
    [InlineData("https://example.com/other.yaml", "MPG0009", "Save the file locally")]
    public void A_broken_reference_is_reported_where_it_is_written(string reference, string id, string advice)
    {
        var (target, problems) = Resolve(reference);

        var problem = Assert.Single(problems);
        Assert.Null(target);
        Assert.Equal((id, 1, 7), (problem.Kind.Id, problem.At.Line, problem.At.Column));
        Assert.Contains(advice, problem.Message);
    }

    [Theory]
    [InlineData("#/$defs/b", "own")]
    [InlineData("#/outer", "outer")]
    [InlineData("sibling", "sibling")]
    public void Under_an_id_a_reference_is_relative_to_it_before_the_file(string reference, string name)
    {
        var documents = Files.Load(
            (
                "/api.yaml",
                $$"""
                $defs: {b: {name: shadowed} }
                outer: {name: outer}
                sibling: {$id: 'https://example.com/sibling', name: sibling}
                a: {$id: 'https://example.com/a', $ref: '{{reference}}', $defs: {b: {name: own} } }
                """
            )
        );

        Assert.Equal(name, documents.Resolve(documents.Main.Root!["a"]!["$ref"]!, new())!["name"]!.Text);
    }

    [Fact]
    public void Files_are_reached_through_references_mappings_and_cycles()
    {
        var documents = Files.Load(
            ("/specs/api.yaml", "$ref: parts/a.yaml"),
            ("/specs/unused.yaml", "["),
            ("/shared/dog.yaml", "$ref: ../specs/api.yaml"),
            ("/specs/parts/a.yaml", "discriminator: {mapping: {dog: ../../shared/dog.yaml, cat: Cat}}")
        );

        Assert.Equal(
            ["api.yaml", "parts/a.yaml", "../shared/dog.yaml"],
            documents.All.Select(file => DocumentSet.RelativePath(documents.Main, file))
        );
    }

    [Fact]
    public void Windows_paths_resolve_on_any_system()
    {
        var documents = Files.Load((@"C:\specs\api.yaml", "$ref: parts/a.yaml"), (@"C:\specs\parts\a.yaml", "a: 1"));

        Assert.Same(documents.All[1].Root, documents.Resolve(documents.Main.Root!["$ref"]!, new()));
    }

    [Fact]
    public void A_reference_into_a_broken_file_reports_its_syntax_error_once()
    {
        var documents = Files.Load(("/api.yaml", "$ref: a.yaml#/b"), ("/a.yaml", "b: ["));
        var problems = new ProblemList();
        documents.ReportSyntaxProblems(problems);

        Assert.Null(documents.Resolve(documents.Main.Root!["$ref"]!, problems));
        Assert.Equal("/a.yaml", Assert.Single(problems.ToArray()).At.File);
    }

    static (Node? Target, EquatableArray<Problem> Problems) Resolve(string reference)
    {
        var documents = Files.Load(
            ("/C# é/api.yaml", $"$ref: '{reference}'\n{Spec}"),
            ("/C# é/my parts/pet.json", """{"name": "pet", "tag": {"name": "tag"}}""")
        );
        var problems = new ProblemList();
        return (documents.Resolve(documents.Main.Root!["$ref"]!, problems), problems.ToArray());
    }
}
