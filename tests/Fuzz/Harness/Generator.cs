using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Fuzz;

/// <summary>Runs the whole generator on a spec, as the compiler does.</summary>
static class Generator
{
    static readonly Type Entry = Type.GetType("MultipartGen.Generator.OpenApiGenerator, MultipartGen.Generator", throwOnError: true)!;
    static readonly CSharpCompilation Empty = CSharpCompilation.Create(
        "App",
        options: new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable)
    );
    static readonly Lazy<CSharpCompilation> WithReferences = new(() =>
        Empty.AddReferences(
            ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
                .Split(Path.PathSeparator)
                .Where(path =>
                    Path.GetFileName(path).Split('.')
                        is ["System", ..]
                            or ["Microsoft", "AspNetCore" or "Extensions", ..]
                            or ["MultipartGen", "dll" or "AspNetCore", ..]
                )
                .Select(path => MetadataReference.CreateFromFile(path))
        )
    );

    /// <summary>The spec may be refused, but the generator must not fail, and what it writes must be C#.</summary>
    /// <param name="compile">Whether to compile the output and not only parse it, which is too slow to do for every input.</param>
    public static void Check(byte[] input, bool compile)
    {
        var generator = (IIncrementalGenerator)Activator.CreateInstance(Entry)!;
        CSharpGeneratorDriver
            .Create(
                [generator.AsSourceGenerator()],
                [new Spec(Encoding.UTF8.GetString(input))],
                new(LanguageVersion.CSharp12),
                new Options()
            )
            .RunGeneratorsAndUpdateCompilation(compile ? WithReferences.Value : Empty, out var output, out var reported);

        var faults = reported.Where(diagnostic => diagnostic.Id == "MPG0001" || !diagnostic.Id.StartsWith("MPG", StringComparison.Ordinal));
        if (!reported.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
            faults = faults.Concat(compile ? output.GetDiagnostics() : output.GetParseDiagnostics());
        // CS1701 is about the versions of references, and the SDK turns it off.
        if (
            faults.FirstOrDefault(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning && diagnostic.Id != "CS1701") is { } fault
        )
            throw new InvalidOperationException(
                $"{fault}\n{fault.Location.SourceTree?.GetText().Lines.GetLineFromPosition(fault.Location.SourceSpan.Start)}"
            );
    }

    sealed class Spec(string text) : AdditionalText
    {
        public override string Path { get; } = System.IO.Path.GetFullPath(text.StartsWith('{') ? "/app/api.json" : "/app/api.yaml");

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }

    sealed class Options : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Values();

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    sealed class Values : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) =>
            (
                value = key switch
                {
                    "build_property.RootNamespace" => "App",
                    "build_property._MultipartGenHasAspNetCore" => "true",
                    "build_metadata._OpenApiSpec.Options" => Encode("Generate:" + Encode("Both")),
                    _ => null,
                }
            )
                is not null;

        static string Encode(string text) => Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes(text));
    }
}
