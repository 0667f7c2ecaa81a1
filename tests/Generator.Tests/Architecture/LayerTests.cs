namespace MultipartGen.Generator.Tests;

public sealed class LayerTests
{
    /// <summary>Each project's folders, lowest first. The empty name is the files directly in the project.</summary>
    static readonly Dictionary<string, string[]> Layers = new()
    {
        ["Generator"] = ["Shared", "Common", "Diagnostics", "Documents", "OpenApi", "Planning", "Emitting", "Analyzers", ""],
        ["Runtime"] = ["Shared", "Core", "Integrity", "Multipart", "Parts", "Schema", "Xml", "Forms", "Bodies", "Operations", "Client", ""],
        ["Runtime.AspNetCore"] = ["Buffers", "Core", "Security", "Endpoints", ""],
    };

    [Theory]
    [InlineData("Generator", "MultipartGen.Generator")]
    [InlineData("Runtime", "MultipartGen")]
    [InlineData("Runtime.AspNetCore", "MultipartGen")]
    public void Folder_uses_only_those_below_it_and_names_its_internal_types(string name, string rootNamespace)
    {
        var layers = Layers[name];
        var project = SourceProject.Load(name, hasShared: layers[0] == "Shared");
        Assert.Equal(layers[..^1].Order(), project.Folders.Except([""]).Order());
        Assert.Equal("", string.Join('\n', project.UsesAgainst(layers)));
        Assert.Equal("", string.Join('\n', project.Misplaced(rootNamespace)));
    }

    [Theory]
    [InlineData("Upper field;", "Upper")]
    [InlineData("int number = Upper.Constant;", "Upper")]
    [InlineData("List<App.High.Upper> Make() => [];", "Upper")]
    [InlineData("int Twice() => 1.Doubled();", "Doubled")]
    [InlineData("int Upper => 1; int Other => Upper;", null)]
    public void Ring_is_found(string member, string? used)
    {
        const string High = """
            namespace App.High;
            class Upper : Low.Lower { public const int Constant = 1; }
            static class Numbers { public static int Doubled(this int value) => value * 2; }
            """;
        var project = new SourceProject([
            ("High/Upper.cs", High),
            ("Low/Lower.cs", $"using App.High; namespace App.Low; class Lower {{ {member} }}"),
        ]);
        Assert.Equal(used is null ? [] : [$"Low/Lower.cs uses High/{used}"], project.UsesAgainst(["Low", "High"]));
    }

    [Fact]
    public void Internal_type_outside_its_folders_namespace_is_found()
    {
        var project = new SourceProject([("Low/Types.cs", "namespace App; public class Open; class Hidden;")]);
        Assert.Equal(["Low/Types.cs: Hidden belongs in App.Low"], project.Misplaced("App"));
    }
}
