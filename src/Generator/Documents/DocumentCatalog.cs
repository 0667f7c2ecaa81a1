namespace MultipartGen.Generator.Documents;

/// <summary>The files that a reference may name, by path.</summary>
internal sealed class DocumentCatalog(IEnumerable<Document> documents)
{
    readonly ILookup<string, Document> byPath = documents.ToLookup(
        document => FilePaths.Normalize(document.Path),
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>Prefers the exact spelling, but accepts another case: what builds on Windows must build on Linux.</summary>
    public Document? Find(string path)
    {
        path = FilePaths.Normalize(path);
        return byPath[path].FirstOrDefault(document => FilePaths.Normalize(document.Path) == path)
            ?? byPath[path].OrderBy(document => document.Path, StringComparer.Ordinal).FirstOrDefault();
    }

    /// <summary>Finds the file that an address in <paramref name="from"/> names, percent-encoded or not.</summary>
    public Document? Find(Document from, string address) =>
        Find(FilePaths.Resolve(from.Path, Uri.UnescapeDataString(address))) ?? Find(FilePaths.Resolve(from.Path, address));
}
