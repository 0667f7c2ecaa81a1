using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MultipartGen.Generator.Tests;

/// <summary>Runs the generator as the compiler does, with its steps tracked.</summary>
static class TestDriver
{
    public static GeneratorDriver Create(params TestFile[] files) =>
        CSharpGeneratorDriver.Create(
            [new OpenApiGenerator().AsSourceGenerator()],
            files,
            new CSharpParseOptions(LanguageVersion.CSharp12),
            new TestOptions(),
            new GeneratorDriverOptions(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true)
        );

    public static GeneratorDriver Run(this GeneratorDriver driver, string source = "") =>
        driver.RunGenerators(CSharpCompilation.Create("App", [CSharpSyntaxTree.ParseText(source)]));

    public static GeneratorRunResult Result(this GeneratorDriver driver)
    {
        var result = Assert.Single(driver.GetRunResult().Results);
        Assert.Null(result.Exception);
        return result;
    }

    /// <summary>A valid spec with one operation.</summary>
    public static string SpecWith(string operationId) =>
        $$"""
            openapi: 3.0.3
            info: {title: Test, version: '1'}
            paths:
              /things:
                get:
                  operationId: {{operationId}}
                  responses:
                    '204': {description: Done}
            """;
}
