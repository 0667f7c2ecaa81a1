using System.Diagnostics;
using System.Globalization;
using Microsoft.CodeAnalysis;
using MultipartGen.Corpus;
using MultipartGen.Generator.Tests;

if (args is not [("generate" or "compile" or "compare" or "write") and var mode, _, ..])
{
    Console.Error.WriteLine(
        """
        usage: MODE (SPEC | FOLDER)...
          generate  run the generator
          compile   and compile its server and client to an assembly, with no warning
          compare   compare what is read of 2.0 and 3.0 specs with Microsoft.OpenApi.Readers
          write     write the output to the current folder; GENERATE sets what is generated
        """
    );
    return 2;
}

// As in a project with no documentation file, which is much quicker.
Generation.Language = Generation.Language.WithDocumentationMode(DocumentationMode.None);
var specs = args.Skip(1)
    .SelectMany(path =>
        Directory.Exists(path)
            ? Directory
                .EnumerateFiles(path, "*", SearchOption.AllDirectories)
                .Where(IsSpec)
                .OrderBy(file => new FileInfo(file).Length)
                .ToArray()
            : [path]
    )
    .ToList();
var failed = 0;
foreach (var spec in specs)
{
    var clock = Stopwatch.StartNew();
    var (faults, warnings) = mode == "compare" ? (SecondOpinion.Differences(spec), []) : Build(spec);
    failed += faults.Count > 0 ? 1 : 0;
    Console.WriteLine(
        string.Create(CultureInfo.InvariantCulture, $"{(faults.Count > 0 ? "FAIL" : "ok  ")} {spec} {clock.Elapsed.TotalSeconds:F2} s")
    );
    foreach (var line in faults.Take(4).Concat(warnings))
        Console.WriteLine("     " + line.ReplaceLineEndings(" "));
}

Console.WriteLine($"{specs.Count - failed} passed, {failed} failed");
return failed == 0 ? 0 : 1;

(List<string> Faults, List<string> Warnings) Build(string path)
{
    var generation = new Generation(
        TestFile.Spec(
            Path.GetFullPath(path),
            File.ReadAllText(path),
            ("Name", "Subject"),
            ("Generate", Environment.GetEnvironmentVariable("GENERATE") ?? "Both")
        )
    );
    var faults = generation.Problems.Where(problem => problem.Severity == DiagnosticSeverity.Error).ToList();
    if (mode == "compile" && faults.Count == 0)
        faults = [.. generation.Compile().Emit(Stream.Null).Diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning)];
    foreach (var source in mode == "write" ? generation.Sources : [])
        File.WriteAllText(Path.GetFileName(source.HintName), source.SourceText.ToString());
    var warnings = generation.Problems.Where(problem => problem.Severity == DiagnosticSeverity.Warning).GroupBy(problem => problem.Id);
    return (faults.ConvertAll(Describe), [.. warnings.Select(same => $"{same.Count()} x {Describe(same.First())}")]);
}

static string Describe(Diagnostic diagnostic)
{
    var start = diagnostic.Location.GetLineSpan().StartLinePosition;
    var code = diagnostic.Location.SourceTree?.GetText().Lines[start.Line].ToString().Trim();
    return $"{diagnostic.Id} ({start.Line + 1},{start.Character + 1}): {diagnostic.GetMessage(CultureInfo.InvariantCulture)} {code}";
}

static bool IsSpec(string file) => Path.GetExtension(file) is ".json" or ".yaml" or ".yml" && Path.GetFileName(file) != "_index.json";
