using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;
using MultipartGen.CodeFixes;
using MultipartGen.Generator.Analyzers;

namespace MultipartGen.Generator.Tests;

public class SwitchTests
{
    static readonly Generation Shop = Specs.Generate(
        Specs.With(
            "Pet: {properties: {name: {type: string}}}, Id: {oneOf: [{type: integer}, {type: string}]}",
            "/pets: {get: {operationId: find, responses: {'200': {content: {application/json: {schema: {$ref: '#/components/schemas/Pet'}}}}, '404': {}, '5XX': {}}}}"
        )
    );

    [Theory]
    [InlineData("FindResponse", "Ok => 1, NotFound => 2, Status5XX => 3")]
    [InlineData("FindResponse", "Ok(var pet) => 1, NotFound missing => 2, Status5XX(int code) => code")]
    [InlineData("FindResponse", "Ok { Body: { Name: var name } } => 1, NotFound or Status5XX => 2")]
    [InlineData("FindResponse", "Ok(Pet pet) when pet.Name is null => 0, Ok => 1, NotFound => 2, Status5XX => 3")]
    [InlineData("FindResponse?", "Ok => 1, NotFound => 2, Status5XX => 3, null => 4")]
    [InlineData("Id", "Id.Integer => 1, Id.String => 2, Id.Unrecognized => 3")]
    [InlineData("FindResponse", "Ok => 1, _ => 2")]
    public async Task A_switch_over_all_cases_draws_no_warning(string type, string arms) =>
        Assert.Empty(await CheckAsync($"static int Of({type} value) => value switch {{ {arms} }};"));

    [Theory]
    [InlineData("FindResponse", "Ok { Body.Name: string } => 1, NotFound => 2, Status5XX => 3")]
    [InlineData("FindResponse", "Ok => 1, NotFound => 2, Status5XX(503) => 3")]
    [InlineData("FindResponse", "Ok => 1, NotFound => 2, Status5XX failure when failure.StatusCode > 500 => 3")]
    [InlineData("FindResponse?", "Ok => 1, NotFound => 2, Status5XX => 3")]
    [InlineData("object", "Ok => 1, NotFound => 2, Status5XX => 3")]
    public async Task A_switch_that_can_throw_keeps_the_compilers_warning(string type, string arms)
    {
        var found = await CheckAsync($"static int Of({type} value) => value switch {{ {arms} }};");

        Assert.StartsWith("CS8", Assert.Single(found).Id);
    }

    [Theory]
    [InlineData(
        "static int Of(FindResponse value) => value switch { Ok => 1 };",
        "MPG0100",
        "FindResponse.NotFound, FindResponse.Status5XX"
    )]
    [InlineData("static int Of(Id value) => value switch { Id.Integer => 1, Id.String => 2 };", "MPG0100", "Id.Unrecognized")]
    [InlineData("static int Of(FindResponse value) => value switch { not NotFound => 1 };", "MPG0100", "FindResponse.NotFound")]
    [InlineData(
        "static void Of(FindResponse value) { switch (value) { case Ok or NotFound: break; } }",
        "MPG0101",
        "FindResponse.Status5XX"
    )]
    [InlineData(
        "\n#pragma warning disable CS8509\nstatic int Of(Id value) => value switch { not Id.String => 1 };",
        "MPG0101",
        "Id.String"
    )]
    public async Task The_missing_cases_are_named(string member, string id, string names)
    {
        var problem = Assert.Single(await CheckAsync(member), found => found.Id.StartsWith("MPG", StringComparison.Ordinal));

        Assert.Equal(id, problem.Id);
        Assert.Contains($"does not handle {names}. ", problem.GetMessage(CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData(
        """
            static int Of(FindResponse value) => value switch
            {
                FindResponse.Ok => 1 // Found.
            };
            """,
        """
                FindResponse.Ok => 1, // Found.
                FindResponse.NotFound => throw new NotImplementedException(),
                FindResponse.Status5XX => throw new NotImplementedException(),
            };
            """
    )]
    [InlineData(
        """
            static void Of(Id value)
            {
                switch (value)
                {
                    case Id.Integer or Id.String:
                        break;
                }
            }
            """,
        """
                        break;
                    case Id.Unrecognized:
                        throw new NotImplementedException();
                }
            """
    )]
    public async Task The_code_fix_adds_the_missing_cases(string method, string expected)
    {
        var compilation = Shop.Compile();
        using var workspace = new AdhocWorkspace();
        var project = workspace
            .AddProject("App", LanguageNames.CSharp)
            .WithCompilationOptions(compilation.Options.WithOutputKind(OutputKind.ConsoleApplication))
            .WithMetadataReferences(compilation.References);
        foreach (var source in Shop.Sources)
            project = project.AddDocument(Path.GetFileName(source.HintName), source.SourceText).Project;
        var document = project.AddDocument(
            "Program.cs",
            "using System;\nusing App.Shop;\n\nOf(null!);\n\n" + method.ReplaceLineEndings("\n")
        );
        var problem = Assert.Single(await AnalyzeAsync((await document.Project.GetCompilationAsync())!), found => found.Id[0] == 'M');

        CodeAction? fix = null;
        await new AddMissingCases().RegisterCodeFixesAsync(new CodeFixContext(document, problem, (action, _) => fix = action, default));
        var change = (ApplyChangesOperation)Assert.Single(await fix!.GetOperationsAsync(default));
        var mended = change.ChangedSolution.GetDocument(document.Id)!;

        Assert.Contains(expected.ReplaceLineEndings("\n"), (await mended.GetTextAsync()).ToString().ReplaceLineEndings("\n"));
        Assert.Empty(await AnalyzeAsync((await mended.Project.GetCompilationAsync())!));
    }

    static Task<List<Diagnostic>> CheckAsync(string member) =>
        AnalyzeAsync(Shop.Compile($"using App.Shop; using static App.Shop.FindResponse; static class UserCode {{ {member} }}"));

    static async Task<List<Diagnostic>> AnalyzeAsync(Compilation compilation)
    {
        ImmutableArray<DiagnosticAnalyzer> analyzers = [new MissingCaseAnalyzer(), new ExhaustiveSwitchSuppressor()];
        var all = await compilation.WithAnalyzers(analyzers).GetAllDiagnosticsAsync();
        return [.. all.Where(found => found is { IsSuppressed: false, Severity: >= DiagnosticSeverity.Info })];
    }
}
