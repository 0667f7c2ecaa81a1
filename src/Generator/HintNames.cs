using MultipartGen.Generator.Common;
using MultipartGen.Generator.Emitting;

namespace MultipartGen.Generator;

/// <summary>Names generated files. The compiler throws on an odd character, and on two names that differ only in case.</summary>
internal static class HintNames
{
    const string Extension = ".g.cs";

    // EmitCompilerGeneratedFiles writes these names to disk, where paths have a limit.
    const int MaxLength = 64;

    public static string Folder(string name, IEnumerable<string> earlierNames)
    {
        var safe = ToSafe(name);
        return Number(safe, earlierNames.Count(earlier => ToSafe(earlier).Equals(safe, StringComparison.OrdinalIgnoreCase)));
    }

    public static EquatableArray<GeneratedFile> Assign(string folder, IEnumerable<SourceFile> files)
    {
        var uses = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        List<GeneratedFile> named = [];
        foreach (var file in files)
        {
            var safe = ToSafe(file.Name.EndsWith(Extension, StringComparison.Ordinal) ? file.Name[..^Extension.Length] : file.Name);
            uses.TryGetValue(safe, out var earlier);
            uses[safe] = earlier + 1;
            named.Add(new($"{folder}/{Number(safe, earlier)}{Extension}", file.Text));
        }

        return named.ToEquatableArray();
    }

    // A safe name has no hyphen, so a numbered one cannot meet it.
    static string Number(string name, int earlier) =>
        earlier == 0 ? name : $"{name}-{Invariant.Text(earlier + 1)}";

    static string ToSafe(string name)
    {
        var characters = name.Take(MaxLength).Select(character => char.IsLetterOrDigit(character) || character == '.' ? character : '_');
        return new string([.. characters]).Trim('.') is { Length: > 0 } safe ? safe : "_";
    }
}
