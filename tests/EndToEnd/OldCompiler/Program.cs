// usage: OldCompiler FEED SPEC...   Loads the packed generator into the oldest Roslyn that we support, and compiles its output there.
using System.IO.Compression;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using MultipartGen.Generator.Tests;

var unpacked = Path.Combine(args[0], "unpacked");
foreach (var package in Directory.GetFiles(args[0], "MultipartGen.*.nupkg").Where(path => !path.Contains("Rival")))
    ZipFile.ExtractToDirectory(package, unpacked, overwriteFiles: true);

var generators = Directory
    .GetFiles(Path.Combine(unpacked, "analyzers"), "*.dll", SearchOption.AllDirectories)
    .SelectMany(path => new AnalyzerFileReference(path, new Loader()).GetGenerators(LanguageNames.CSharp));
var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
    .Split(Path.PathSeparator)
    .Where(path => !path.StartsWith(AppContext.BaseDirectory, StringComparison.Ordinal))
    .Concat(Directory.GetFiles(Path.Combine(unpacked, "lib", "net10.0"), "*.dll"))
    .Select(path => MetadataReference.CreateFromFile(path));
var specs = args.Skip(1).Select(path => TestFile.Spec(path, File.ReadAllText(path), ("Generate", "Both")));
var options = new CSharpCompilationOptions(
    OutputKind.DynamicallyLinkedLibrary,
    nullableContextOptions: NullableContextOptions.Enable,
    warningLevel: 9999
);

CSharpGeneratorDriver
    .Create(generators, specs, optionsProvider: new TestOptions())
    .RunGeneratorsAndUpdateCompilation(CSharpCompilation.Create("App", null, references, options), out var output, out var problems);
var complaints = output.Emit(Stream.Null).Diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning);
foreach (var fault in problems.Where(found => found.Severity == DiagnosticSeverity.Error).Concat(complaints))
    Console.WriteLine(fault);
var clients = output.GetSymbolsWithName(name => name.EndsWith("Client", StringComparison.Ordinal), SymbolFilter.Type);
Console.WriteLine($"Roslyn {typeof(Compilation).Assembly.GetName().Version!.ToString(2)} compiled {clients.Count()} clients");

sealed class Loader : IAnalyzerAssemblyLoader
{
    public void AddDependencyLocation(string fullPath) { }

    public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
}
