using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.Tests.Documents;

/// <summary>Loads documents from text.</summary>
static class Files
{
    public static DocumentSet Load(params (string Path, string Text)[] files)
    {
        var documents = files.Select(file => new Document(file.Path, _ => file.Text)).ToList();
        return DocumentSet.Load(documents[0], new DocumentCatalog(documents), CancellationToken.None);
    }

    public static Node Parse(string text, string path = "/api.yaml")
    {
        var document = Load((path, text)).Main;
        Assert.Empty(document.SyntaxProblems);
        return document.Root!;
    }

    public static Problem ProblemOf(string text, string path = "/api.yaml")
    {
        var problems = new ProblemList();
        Load((path, text)).ReportSyntaxProblems(problems);
        return Assert.Single(problems.ToArray());
    }
}
