using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MultipartGen.Generator.Emitting;
using MultipartGen.Generator.Planning.Options;

namespace MultipartGen.Generator.Tests;

public class EntryPointTests
{
    static readonly string Valid = TestDriver.SpecWith("list");

    [Fact]
    public void A_problem_becomes_a_diagnostic_at_its_place_with_its_text_intact()
    {
        var result = TestDriver.Create(TestFile.Spec("/app/api.yaml", Valid + "\n\"x-{0}{\\n\": 1\n\"x-{0}{\\n\": 2")).Run().Result();

        var diagnostic = Assert.Single(result.Diagnostics);
        Assert.StartsWith(@"/app/api.yaml(10,1): warning MPG0004: The key 'x-{0}{\n' is repeated", diagnostic.ToString());
    }

    [Theory]
    [InlineData(typeof(InvalidOperationException), "MPG0001")]
    [InlineData(typeof(InsufficientExecutionStackException), "MPG0005")]
    public void An_exception_is_an_error_of_its_own_spec_alone(Type exception, string id)
    {
        var broken = TestFile.Spec("/app/broken.yaml", Valid).Failing((Exception)Activator.CreateInstance(exception)!);

        var result = TestDriver.Create(broken, TestFile.Spec("/app/api.yaml", Valid)).Run().Result();

        var diagnostic = Assert.Single(result.Diagnostics);
        Assert.Equal(
            (id, DiagnosticSeverity.Error, broken.Path),
            (diagnostic.Id, diagnostic.Severity, diagnostic.Location.GetLineSpan().Path)
        );
        Assert.NotEmpty(result.GeneratedSources);
    }

    [Fact]
    public void Csharp_11_gets_a_plain_error_and_no_code()
    {
        var driver = TestDriver.Create(TestFile.Spec("/app/api.yaml", Valid));

        var result = driver.WithUpdatedParseOptions(new CSharpParseOptions(LanguageVersion.CSharp11)).Run().Result();

        Assert.Contains("C# 12", Assert.Single(result.Diagnostics).GetMessage(CultureInfo.InvariantCulture));
        Assert.Empty(result.GeneratedSources);
    }

    [Fact]
    public void Two_specs_of_one_name_are_an_error_at_the_second()
    {
        var result = TestDriver.Create(TestFile.Spec("/app/v1/api.yaml", Valid), TestFile.Spec("/app/v2/api.yaml", Valid)).Run().Result();

        Assert.StartsWith("/app/v2/api.yaml(1,1): error MPG0012", Assert.Single(result.Diagnostics).ToString());
    }

    [Fact]
    public void Namespaces_that_differ_only_in_case_both_generate()
    {
        var result = TestDriver
            .Create(
                TestFile.Spec("/app/v1/api.yaml", Valid, ("Namespace", "Pets")),
                TestFile.Spec("/app/v2/api.yaml", Valid, ("Namespace", "PETS"))
            )
            .Run()
            .Result();

        Assert.Empty(result.Diagnostics);
        Assert.Equal(2, result.GeneratedSources.Select(source => source.HintName.Split('/')[0]).Distinct().Count());
    }

    [Fact]
    public void Hint_names_are_valid_and_distinct_for_any_names()
    {
        SourceFile[] files = [new("Pet.g.cs", ""), new("PET", ""), new("../a:b", ""), new("", "")];

        Assert.Equal(
            ["_class.é/Pet.g.cs", "_class.é/PET-2.g.cs", "_class.é/_a_b.g.cs", "_class.é/_.g.cs"],
            HintNames.Assign(HintNames.Folder("@class.é", []), files).Select(file => file.HintName)
        );
    }

    [Fact]
    public void Metadata_lists_are_joined_by_commas_and_blank_metadata_is_absent()
    {
        var options = SpecOptionsReader.Read(
            TestFile.Spec("/app/api.yaml", Valid, ("Stream", "a; b#c,\r\n d\n e"), ("Name", " ")),
            new TestOptions()
        );

        Assert.Equal(new SpecOptions("/app/api.yaml", "App", HasAspNetCore: true, [new("Stream", "a,b#c,d,e")]), options);
        Assert.Null(options!["Name"]);
    }
}
