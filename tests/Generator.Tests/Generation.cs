using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MultipartGen.Generator.Tests;

/// <summary>One run of the generator, and the compilation of its output against the real runtime.</summary>
sealed class Generation
{
    static readonly CSharpCompilation Empty = CSharpCompilation.Create(
        "App",
        references: ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(IsFramework)
            .Select(path => MetadataReference.CreateFromFile(path)),
        options: new(
            OutputKind.DynamicallyLinkedLibrary,
            nullableContextOptions: NullableContextOptions.Enable,
            warningLevel: 9999,
            concurrentBuild: false
        )
    );

    readonly CSharpCompilation project;

    public Generation(params TestFile[] files)
        : this("", files) { }

    /// <summary>A run in a project that has this source, which the generator sees.</summary>
    public Generation(string source, params TestFile[] files)
    {
        project = Empty.AddSyntaxTrees(Parse(source));
        Driver = CSharpGeneratorDriver
            .Create([new OpenApiGenerator().AsSourceGenerator()], files, Language, new TestOptions())
            .RunGenerators(project);
        var result = Driver.GetRunResult().Results.Single();
        (Problems, Sources) = (result.Diagnostics, result.GeneratedSources);
    }

    /// <summary>By default doc comments are checked too.</summary>
    public static CSharpParseOptions Language { get; set; } = new(LanguageVersion.CSharp12, DocumentationMode.Diagnose);

    public GeneratorDriver Driver { get; }

    public IReadOnlyList<Diagnostic> Problems { get; }

    public IReadOnlyList<GeneratedSourceResult> Sources { get; }

    public string Text => string.Concat(Sources.Select(source => source.SourceText.ToString()));

    public static List<Diagnostic> Complaints(Compilation compilation) =>
        [
            .. compilation
                .GetDiagnostics()
                .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
                .DistinctBy(diagnostic => diagnostic.ToString()),
        ];

    /// <summary>The output together with a user's code.</summary>
    public CSharpCompilation Compile(string userCode = "") =>
        project.AddSyntaxTrees(Sources.Select(source => source.SyntaxTree).Append(Parse(userCode)));

    static SyntaxTree Parse(string code) => CSharpSyntaxTree.ParseText(code, Language.WithDocumentationMode(DocumentationMode.None));

    static bool IsFramework(string path) =>
        Path.GetFileNameWithoutExtension(path) is var name
        && (
            name is "MultipartGen" or "MultipartGen.AspNetCore"
            || name.StartsWith("System.", StringComparison.Ordinal)
            || name.StartsWith("Microsoft.AspNetCore.", StringComparison.Ordinal)
            || name.StartsWith("Microsoft.Extensions.", StringComparison.Ordinal)
        );
}
