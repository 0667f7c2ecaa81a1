using System.Diagnostics;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Microsoft.CodeAnalysis;
using MultipartGen.Corpus;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Tests;

if (args is not [("generate" or "compile" or "call" or "compare" or "write" or "hash") and var mode, _, ..])
{
    Console.Error.WriteLine(
        """
        usage: MODE (SPEC | FOLDER)...
          generate  run the generator
          compile   and compile its server and client to an assembly, with no warning
          call      and start the server, and call each operation through the client with made-up values
          compare   compare what is read of 2.0 and 3.0 specs with Microsoft.OpenApi.Readers
          write     write the output to the current folder
          hash      print a hash of the output and the diagnostics, to show that a change alters neither
        OPTIONS sets the item's metadata, as in OPTIONS='Generate=Client Edition=2'.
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
    var (faults, warnings) = mode == "compare" ? Compare(spec) : await BuildAsync(spec);
    failed += faults.Count > 0 ? 1 : 0;
    Console.WriteLine(
        string.Create(CultureInfo.InvariantCulture, $"{(faults.Count > 0 ? "FAIL" : "ok  ")} {spec} {clock.Elapsed.TotalSeconds:F2} s")
    );
    foreach (var line in faults.Take(4).Concat(warnings))
        Console.WriteLine("     " + line.ReplaceLineEndings(" "));
}

Console.WriteLine($"{specs.Count - failed} passed, {failed} failed");
return failed == 0 ? 0 : 1;

async Task<(List<string> Faults, List<string> Warnings)> BuildAsync(string path)
{
    var generation = new Generation(TestFile.Spec(Path.GetFullPath(path), File.ReadAllText(path), Metadata()));
    if (mode == "hash")
        return ([], [Hash(generation)]);
    var faults = generation.Problems.Where(problem => problem.Severity == DiagnosticSeverity.Error).ToList();
    using var image = new MemoryStream();
    if (mode is "compile" or "call" && faults.Count == 0)
    {
        // One process cannot load two assemblies of one name.
        var result = generation.Compile().WithAssemblyName($"App{Guid.NewGuid():N}").Emit(image);
        faults = [.. result.Diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning)];
    }

    foreach (var source in mode == "write" ? generation.Sources : [])
        File.WriteAllText(Path.GetFileName(source.HintName), source.SourceText.ToString());
    var warnings = generation
        .Problems.Where(problem => problem.Severity == DiagnosticSeverity.Warning)
        .GroupBy(problem => problem.Id)
        .Select(same => $"{same.Count()} x {Describe(same.First())}");
    if (mode != "call" || faults.Count > 0)
        return (faults.ConvertAll(Describe), [.. warnings]);

    var rehearsal = new Rehearsal(
        hasShadows: generation.Problems.Any(problem => problem.Id == Problems.ShadowedRoute.Id),
        hasOneWayMembers: generation.Text.Contains("Only = true", StringComparison.Ordinal)
    );
    image.Position = 0;
    await rehearsal.RunAsync(image);
    return (
        rehearsal.Faults,
        [.. warnings, .. rehearsal.Refusals.Select(refusal => "refused " + refusal), $"{rehearsal.Answered} answered"]
    );
}

static (List<string> Faults, List<string> Warnings) Compare(string path)
{
    try
    {
        return (SecondOpinion.Differences(File.ReadAllText(path)), []);
    }
    catch (NotSupportedException unreadable)
    {
        return ([], [unreadable.Message]);
    }
}

static (string, string)[] Metadata()
{
    var metadata = new Dictionary<string, string> { ["Name"] = "Subject", ["Generate"] = "Both" };
    foreach (var option in (Environment.GetEnvironmentVariable("OPTIONS") ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries))
    {
        var pair = option.Split('=', 2);
        metadata[pair[0]] = pair[1];
    }

    return [.. metadata.Select(pair => (pair.Key, pair.Value))];
}

static string Hash(Generation generation)
{
    var names = string.Join('\n', generation.Sources.Select(source => source.HintName));
    var problems = string.Join('\n', generation.Problems);
    return $"source {Of(names + generation.Text)} diagnostics {Of(problems)}";

    static string Of(string text) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 12);
}

static string Describe(Diagnostic diagnostic)
{
    var start = diagnostic.Location.GetLineSpan().StartLinePosition;
    var code = diagnostic.Location.SourceTree?.GetText().Lines[start.Line].ToString().Trim();
    return $"{diagnostic.Id} ({start.Line + 1},{start.Character + 1}): {diagnostic.GetMessage(CultureInfo.InvariantCulture)} {code}";
}

static bool IsSpec(string file) => Path.GetExtension(file) is ".json" or ".yaml" or ".yml" && Path.GetFileName(file) != "_index.json";
