using MultipartGen.Generator.Diagnostics;
using SharpYaml;
using SharpYaml.Events;

namespace MultipartGen.Generator.Documents;

/// <summary>Turns SharpYaml's events into nodes, with aliases and merge keys expanded.</summary>
internal sealed class YamlParser(string text, TreeBuilder tree)
{
    const string CoreTag = "tag:yaml.org,2002:";

    // SharpYaml's depth limit is set past ours, so that ours is the one to speak.
    readonly IParser events = Parser.CreateParser(new StringReader(YamlMask.Apply(text)), TreeBuilder.MaxDepth + 1);
    readonly YamlAnchors anchors = new(tree);

    public Node Parse()
    {
        Node? root = null;
        while (Next() is var next and not StreamEnd)
        {
            // A stray "---" opens a document with nothing in it.
            if (next is not NodeEvent || ReadValue(next) is not { Kind: not NodeKind.Null } value)
                continue;
            if (root is not null)
                throw new DocumentException(
                    Problems.Syntax,
                    value.Offset,
                    "A second YAML document starts here. Keep one document in each file."
                );
            root = value;
        }

        return root ?? throw new DocumentException(Problems.Syntax, 0, "The file is empty.");
    }

    Node ReadValue(ParsingEvent start)
    {
        if (start is AnchorAlias alias)
            return anchors.Expand(alias.Value, alias.Start.Index);

        var node = start switch
        {
            Scalar scalar => ReadScalar(scalar),
            SequenceStart => ReadSequence(start.Start.Index),
            _ => ReadMapping(start.Start.Index),
        };
        if (start is NodeEvent { Anchor: { Length: > 0 } anchor })
            anchors.Define(anchor, node);
        return node;
    }

    Node ReadScalar(Scalar scalar)
    {
        var value = YamlMask.Remove(scalar.Value);
        var isTyped =
            scalar.Tag is CoreTag + "int" or CoreTag + "float" or CoreTag + "bool" or CoreTag + "null"
            || (scalar.Style == ScalarStyle.Plain && string.IsNullOrEmpty(scalar.Tag));
        var kind = isTyped ? Scalars.KindOf(value) : NodeKind.String;
        return tree.Scalar(scalar.Start.Index, kind, kind == NodeKind.Boolean ? value.ToLowerInvariant() : value);
    }

    Node ReadSequence(int offset)
    {
        tree.Open(offset, NodeKind.Sequence);
        while (Next() is var item and not SequenceEnd)
            tree.AddItem(ReadValue(item));
        return tree.Close();
    }

    Node ReadMapping(int offset)
    {
        tree.Open(offset, NodeKind.Mapping);
        HashSet<string>? merged = null;
        while (Next() is var start and not MappingEnd)
        {
            var key = ReadValue(start);
            if (key.IsCollection)
                throw new DocumentException(
                    Problems.Syntax,
                    key.Offset,
                    "A key must be text. Put quotes around text that starts with '{' or '['."
                );

            var value = ReadValue(Next());
            if (start is Scalar { Value: "<<", Style: ScalarStyle.Plain })
                Merge(value, merged ??= []);
            else if (!tree.SetMember(key.Text, key.Offset, value) && merged?.Remove(key.Text) != true)
                tree.WarnOfRepeatedKey(key.Text, key.Offset);
        }

        return tree.Close();
    }

    // A mapping's own keys win over merged ones, and earlier merged ones over later.
    void Merge(Node value, HashSet<string> merged)
    {
        foreach (var source in value.Kind == NodeKind.Sequence ? value.Children : [value])
        {
            if (source.Kind != NodeKind.Mapping)
                throw new DocumentException(Problems.Syntax, value.Offset, "The merge key '<<' takes a mapping, or a list of mappings.");

            foreach (var member in source.Children.Where(member => !tree.HasMember(member.Key)))
            {
                tree.SetMember(member.Key, member.Offset, member);
                merged.Add(member.Key);
            }
        }
    }

    ParsingEvent Next()
    {
        var parsedUpTo = events.Current?.End.Index ?? 0;
        try
        {
            events.MoveNext();
            return events.Current!;
        }
        catch (Exception failure) when (failure is YamlException or ArgumentException or OverflowException or InvalidOperationException)
        {
            throw YamlErrors.Explain(failure, text, parsedUpTo);
        }
    }
}
