using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.Documents;

/// <summary>Parses JSON. A YAML parser could, but takes several times as long on the largest specs.</summary>
internal sealed class JsonParser(string text, TreeBuilder tree)
{
    readonly StringPool pool = new();
    readonly StringBuilder unescaped = new();
    int index;

    public Node Parse()
    {
        var root = ReadValue();
        Peek();
        return index == text.Length ? root : throw Expected("the end of the file");
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    Node ReadValue() =>
        Peek() switch
        {
            '{' => ReadObject(),
            '[' => ReadArray(),
            '"' => tree.Scalar(index, NodeKind.String, ReadString()),
            _ => ReadLiteral(),
        };

    [MethodImpl(Jit.OptimizeAtOnce)]
    Node ReadObject()
    {
        tree.Open(index++, NodeKind.Mapping);
        while (!Take('}'))
        {
            if (Peek() != '"')
                throw Expected("a name in double quotes, or '}'");

            var keyOffset = index;
            var key = ReadString();
            if (!Take(':'))
                throw Expected("':'");
            if (!tree.SetMember(key, keyOffset, ReadValue()))
                tree.WarnOfRepeatedKey(key, keyOffset);
            if (!Take(',') && Peek() != '}')
                throw Expected("',' or '}'");
        }

        return tree.Close();
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    Node ReadArray()
    {
        tree.Open(index++, NodeKind.Sequence);
        while (!Take(']'))
        {
            tree.AddItem(ReadValue());
            if (!Take(',') && Peek() != ']')
                throw Expected("',' or ']'");
        }

        return tree.Close();
    }

    Node ReadLiteral()
    {
        var end = index;
        while (end < text.Length && text[end] is (>= 'a' and <= 'z') or (>= '0' and <= '9') or '-' or '+' or '.' or 'E')
            end++;

        var literal = pool.Substring(text, index, end - index);
        var kind = Scalars.KindOf(literal);
        if (literal.Length == 0 || kind == NodeKind.String)
            throw Expected("a value");

        var node = tree.Scalar(index, kind, literal);
        index = end;
        return node;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    string ReadString()
    {
        var quote = index++;
        unescaped.Clear();
        while (true)
        {
            var start = index;
            var stop = start;
            while (stop < text.Length && text[stop] is not ('"' or '\\' or '\n'))
                stop++;
            if (stop == text.Length || text[stop] == '\n')
                throw new DocumentException(
                    Problems.Syntax,
                    quote,
                    "Invalid JSON: this string is not closed on its line. Write a line break as \\n."
                );

            index = stop + 1;
            if (text[stop] == '\\')
                unescaped.Append(text, start, stop - start).Append(ReadEscape());
            else if (unescaped.Length > 0)
                return unescaped.Append(text, start, stop - start).ToString();
            else
                return pool.Substring(text, start, stop - start);
        }
    }

    char ReadEscape()
    {
        var backslash = index - 1;
        return (index < text.Length ? text[index++] : '\0') switch
        {
            ('"' or '\\' or '/') and var itself => itself,
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'b' => '\b',
            'f' => '\f',
            'u' when ReadCodeUnit() is { } unit => unit,
            _ => throw new DocumentException(
                Problems.Syntax,
                backslash,
                @"Invalid JSON: this is no escape sequence. Write a backslash as \\."
            ),
        };
    }

    char? ReadCodeUnit()
    {
        index += 4;
        return
            index <= text.Length
            && ushort.TryParse(text.Substring(index - 4, 4), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var unit)
            ? (char)unit
            : null;
    }

    bool Take(char expected)
    {
        if (Peek() != expected)
            return false;
        index++;
        return true;
    }

    // Skips white space, which is most of an indented file: hence the local.
    [MethodImpl(Jit.OptimizeAtOnce)]
    char Peek()
    {
        var next = index;
        while (next < text.Length && text[next] is ' ' or '\n' or '\t')
            next++;
        index = next;
        return next < text.Length ? text[next] : '\0';
    }

    DocumentException Expected(string expected)
    {
        if (index < text.Length && text[index] == '/')
            return new(Problems.Syntax, index, "Invalid JSON: it has no comments. Remove this one.");
        var found = index < text.Length ? JsonText.Quote(text[index].ToString()) : "the end of the file";
        return new(Problems.Syntax, index, $"Invalid JSON: expected {expected}, but found {found}.");
    }
}
