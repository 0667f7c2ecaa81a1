using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.Documents;

/// <summary>One version of a YAML or JSON file. It is read and parsed once, when a spec first reaches it.</summary>
/// <param name="path">The file's full path.</param>
/// <param name="read">Gives the file's text, or null when it cannot be read.</param>
internal sealed class Document(string path, Func<CancellationToken, string?> read)
{
    readonly object gate = new();
    LineMap? lines;
    bool isLoaded;

    public string Path { get; } = path;

    /// <summary>The text, without a byte-order mark and with LF line endings.</summary>
    public string Text { get; private set; } = "";

    /// <summary>Null when the file could not be parsed.</summary>
    public Node? Root { get; private set; }

    public EquatableArray<Problem> SyntaxProblems { get; private set; }

    public LinkIndex Links { get; private set; } = new(null);

    bool IsNamedJson => Path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    public Position PositionAt(int offset)
    {
        var (line, column) = (lines ??= new LineMap(Text)).Locate(offset);
        return new(Path, line, column);
    }

    /// <summary>Reads and parses the file, unless that is done. A cancelled attempt can be repeated.</summary>
    public void Load(CancellationToken cancellationToken)
    {
        lock (gate)
        {
            if (isLoaded)
                return;

            try
            {
                Text = Normalize(read(cancellationToken));
                Root = Parse(cancellationToken);
                Links = new LinkIndex(Root);
            }
            catch (DocumentException failure)
            {
                SyntaxProblems = [new Problem(failure.Kind, PositionAt(failure.Offset), failure.Message)];
            }

            isLoaded = true;
        }
    }

    static string Normalize(string? text)
    {
        if (text is null)
            throw new DocumentException(Problems.UnreadableFile, 0, "The file cannot be read. Check that it exists and is text.");
        if (text.IndexOf('\0') >= 0)
            throw new DocumentException(
                Problems.UnreadableFile,
                0,
                "The file is binary, or UTF-16 without a byte-order mark. Save it as UTF-8."
            );

        text = text.TrimStart('\uFEFF');
        return text.IndexOf('\r') < 0 ? text : text.Replace("\r\n", "\n").Replace('\r', '\n');
    }

    Node Parse(CancellationToken cancellationToken)
    {
        var first = Text.FirstOrDefault(character => !char.IsWhiteSpace(character));
        if (first == '`')
            throw new DocumentException(Problems.Syntax, Text.IndexOf('`'), "The file begins with a Markdown fence. Remove the ``` lines.");
        if (first is not ('{' or '[' or '/') || (first == '/' && !IsNamedJson))
            return Build(tree => new YamlParser(Text, tree).Parse());

        try
        {
            return Build(tree => new JsonParser(Text, tree).Parse());
        }
        catch (DocumentException failure) when (failure.Kind == Problems.Syntax && !IsNamedJson)
        {
            // YAML in flow style starts as JSON does. In a .json file, that reading would turn a typo into a string.
            return Build(tree => new YamlParser(Text, tree).Parse());
        }

        Node Build(Func<TreeBuilder, Node> parse)
        {
            var tree = new TreeBuilder(this, cancellationToken);
            // The compiler decodes a legacy code page as UTF-8, which would change names and enum values on the wire.
            if (Text.IndexOf('\uFFFD') is >= 0 and var lost)
                tree.Warnings.Add(
                    Problems.Reinterpreted,
                    PositionAt(lost),
                    "A character here is lost, and is read as U+FFFD. The file is, or once was, in another encoding. Mend it and save it as UTF-8."
                );
            var root = parse(tree);
            SyntaxProblems = tree.Warnings.ToArray();
            return root;
        }
    }
}
