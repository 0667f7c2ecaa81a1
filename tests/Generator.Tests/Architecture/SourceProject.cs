using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MultipartGen.Generator.Tests;

/// <summary>One project's source as Roslyn's symbols. A file's path is relative to the project, so it begins with its folder.</summary>
sealed class SourceProject
{
    const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;";

    readonly CSharpCompilation compilation;

    public SourceProject(IEnumerable<(string Path, string Text)> files)
    {
        var options = new CSharpParseOptions(LanguageVersion.Preview);
        compilation = CSharpCompilation.Create(
            "Project",
            files.Append((Path: "Implicit.cs", Text: ImplicitUsings)).Select(file => CSharpSyntaxTree.ParseText(file.Text, options, file.Path)),
            [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)]
        );
    }

    public IEnumerable<string> Folders => Types.Select(FolderOf).Distinct();

    IEnumerable<INamedTypeSymbol> Types =>
        compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>().Where(type => type.ContainingType is null);

    /// <summary>Reads a folder of <c>src</c>, with the files that projects share as its folder Shared.</summary>
    public static SourceProject Load(string name, bool hasShared)
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "MultipartGen.sln")))
            root = root.Parent ?? throw new DirectoryNotFoundException("The tests do not run inside the checkout.");
        var source = Path.Combine(root.FullName, "src");
        var project = Path.Combine(source, name);
        return new(Read(project, project).Concat(hasShared ? Read(Path.Combine(source, "Shared"), source) : []));
    }

    /// <summary>Each place where a folder uses a type of a folder that is not below it.</summary>
    public List<string> UsesAgainst(string[] layers)
    {
        // A member can only be reached through a type that is named somewhere, unless it is an extension.
        var extensions = Types.SelectMany(type => type.GetMembers()).OfType<IMethodSymbol>().Where(method => method.IsExtensionMethod);
        var names = Types.Select(type => type.Name).Concat(extensions.Select(method => method.Name)).ToHashSet();
        var found = new List<string>();
        foreach (var tree in compilation.SyntaxTrees)
        {
            var model = compilation.GetSemanticModel(tree);
            var layer = Array.IndexOf(layers, FolderOf(tree.FilePath));
            foreach (var name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>().Where(name => names.Contains(name.Identifier.Text)))
            {
                var info = model.GetSymbolInfo(name);
                var symbol = info.Symbol ?? info.CandidateSymbols.FirstOrDefault();
                if (symbol is INamedTypeSymbol or IMethodSymbol && symbol.Locations is [{ IsInSource: true }, ..] && Array.IndexOf(layers, FolderOf(symbol)) > layer)
                    found.Add($"{tree.FilePath} uses {FolderOf(symbol)}/{name.Identifier.Text}");
            }
        }

        return [.. found.Distinct()];
    }

    /// <summary>The internal types whose namespace is not their folder.</summary>
    public List<string> Misplaced(string rootNamespace) =>
        [
            .. from type in Types
            let path = type.Locations[0].SourceTree!.FilePath
            let folder = string.Concat(path.Split('/')[..^1].Select(part => "." + part))
            let wanted = (FolderOf(path) == "Shared" ? "MultipartGen" : rootNamespace) + folder
            where type.DeclaredAccessibility != Accessibility.Public && type.ContainingNamespace.ToDisplayString() != wanted
            select $"{path}: {type.Name} belongs in {wanted}",
        ];

    static IEnumerable<(string Path, string Text)> Read(string folder, string relativeTo) =>
        from file in Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
        let path = Path.GetRelativePath(relativeTo, file).Replace('\\', '/')
        where FolderOf(path) is not ("bin" or "obj")
        select (path, File.ReadAllText(file));

    static string FolderOf(ISymbol symbol) => FolderOf(symbol.Locations[0].SourceTree!.FilePath);

    static string FolderOf(string path) => path.Split('/') is [var folder, _, ..] ? folder : "";
}
