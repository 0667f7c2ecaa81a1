using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.Documents;

/// <summary>A spec and the files that it reaches. Two sets are equal while none of those files has changed.</summary>
internal sealed class DocumentSet : IEquatable<DocumentSet>
{
    readonly ReferenceResolver resolver;

    DocumentSet(List<Document> documents)
    {
        All = documents;
        resolver = new ReferenceResolver(documents);
    }

    public Document Main => All[0];

    /// <summary><see cref="Main"/>, then the files that it reaches, nearest first.</summary>
    public IReadOnlyList<Document> All { get; }

    public static DocumentSet Load(Document main, DocumentCatalog available, CancellationToken cancellationToken)
    {
        List<Document> reached = [main];
        HashSet<Document> seen = [main];
        for (var i = 0; i < reached.Count; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            reached[i].Load(cancellationToken);
            foreach (var address in reached[i].Links.Addresses)
            {
                if (available.Find(reached[i], address) is { } document && seen.Add(document))
                    reached.Add(document);
            }
        }

        return new DocumentSet(reached);
    }

    /// <summary>The path that names <paramref name="to"/> inside <paramref name="from"/>, with forward slashes.</summary>
    public static string RelativePath(Document from, Document to) => FilePaths.Relative(from.Path, to.Path);

    public void ReportSyntaxProblems(ProblemList problems)
    {
        foreach (var problem in All.SelectMany(document => document.SyntaxProblems))
            problems.Add(problem.Kind, problem.At, problem.Message);
    }

    /// <summary>Follows the string of a <c>$ref</c> or a mapping value for one hop, or reports why it leads nowhere.</summary>
    public Node? Resolve(Node reference, ProblemList problems) => resolver.Resolve(reference, problems);

    public bool Equals(DocumentSet? other) => other is not null && All.SequenceEqual(other.All);

    public override bool Equals(object? obj) => Equals(obj as DocumentSet);

    public override int GetHashCode() => Main.GetHashCode();
}
