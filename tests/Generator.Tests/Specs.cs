namespace MultipartGen.Generator.Tests;

/// <summary>Small specs, and the checks that most tests of the output share.</summary>
static class Specs
{
    /// <summary>A spec with these schemas on line 4 and these paths on line 3, both in YAML's flow style.</summary>
    public static string With(string schemas = "", string paths = "", string version = "3.1.0") =>
        $"openapi: {version}\ninfo: {{title: Test}}\npaths: {{{paths}}}\ncomponents: {{schemas: {{{schemas}}}}}\n";

    public static string Post(string content, string more = "") =>
        $"/things: {{post: {{operationId: add, {more} requestBody: {{required: true, content: {{{content}}}}}, responses: {{'204': {{description: Done}}}}}}}}";

    public static Generation Generate(string spec, params (string, string)[] metadata) => new(File(spec, metadata));

    public static TestFile File(string spec, params (string Name, string Value)[] metadata) =>
        TestFile.Spec(
            "/specs/shop.yaml",
            spec,
            metadata.Any(item => item.Name == "Generate") ? metadata : [.. metadata, ("Generate", "Both")]
        );

    /// <summary>Demands that the output compiles with no warning, together with members that a user wrote against it.</summary>
    public static Generation Compiles(this Generation generation, string members = "", string beside = "")
    {
        Assert.DoesNotContain(generation.Problems, problem => problem.Severity == Microsoft.CodeAnalysis.DiagnosticSeverity.Error);
        var complaints = Generation.Complaints(
            generation.Compile(
                $"namespace App.Shop {{ using global::System.Collections.Generic; using global::MultipartGen; static class UserCode {{ {members} }} }} {beside}"
            )
        );
        Assert.True(complaints.Count == 0, string.Join("\n", complaints));
        return generation;
    }

    /// <summary>Compiles the output with no warning, and runs statements against it. They return the result.</summary>
    public static object? Run(this Generation generation, string statements)
    {
        Assert.DoesNotContain(generation.Problems, problem => problem.Severity == Microsoft.CodeAnalysis.DiagnosticSeverity.Error);
        var code = $$"""
            namespace App.Shop;
            using global::System;
            using global::System.Collections.Generic;
            using global::System.Text.Json;
            using global::MultipartGen;
            static class UserCode { public static object? Run() { {{statements}} } }
            """;
        using var image = new MemoryStream();
        var result = generation.Compile(code).WithAssemblyName($"App{Guid.NewGuid():N}").Emit(image);
        Assert.Empty(result.Diagnostics.Where(found => found.Severity >= Microsoft.CodeAnalysis.DiagnosticSeverity.Warning).ToList());
        return System.Reflection.Assembly.Load(image.ToArray()).GetType("App.Shop.UserCode")!.GetMethod("Run")!.Invoke(null, null);
    }
}
