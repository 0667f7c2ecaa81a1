using System.Text.RegularExpressions;

namespace MultipartGen.Generator.Tests;

/// <summary>The checkout that the tests were built from.</summary>
static class Repository
{
    static readonly string[] SpecFolders = ["benchmarks", "samples", "tests"];

    public static string Root { get; } = FindRoot();

    /// <summary>The paths, from the root, of the specs whose version matches. A fuzzer's findings are flawed on purpose, and are left out.</summary>
    public static IEnumerable<string> Specs(string version = @"\d") =>
        SpecFolders
            .SelectMany(folder => FilesIn(Path.Combine(Root, folder)))
            .Where(path => Path.GetExtension(path) is ".yaml" or ".json")
            .Where(path =>
                Regex.IsMatch(File.ReadAllText(path), $@"^[{{ ]{{0,2}}""?(openapi|swagger)""?: *['""]?({version})", RegexOptions.Multiline)
            )
            .Select(path => Path.GetRelativePath(Root, path))
            .Order();

    static IEnumerable<string> FilesIn(string folder) =>
        Directory
            .EnumerateDirectories(folder)
            .Where(inner => Path.GetFileName(inner) is not ("bin" or "obj" or "node_modules" or "findings" or ['.', ..]))
            .SelectMany(FilesIn)
            .Concat(Directory.EnumerateFiles(folder));

    static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "MultipartGen.sln")))
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests do not run inside a checkout.");
        return folder.FullName;
    }
}
