using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes literals and names. Text from a spec enters source only through <see cref="Literal"/>, or as JSON.</summary>
internal static class Code
{
    static readonly HashSet<string> Keywords = Words.Set(
        "abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else enum event explicit extern false finally fixed float for "
            + "foreach goto if implicit in int interface internal is lock long namespace new null object operator out override params private protected public readonly ref return sbyte "
            + "sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using virtual void volatile while"
    );

    public static string Literal(string text)
    {
        if (IsWord(text))
            return $"\"{text}\"";
        var literal = new StringBuilder(text.Length + 2).Append('"');
        for (var index = 0; index < text.Length; index++)
        {
            var letter = text[index];
            if (IsHalfPair(text, index))
                literal.Append(@"\ufffd");
            else if (letter is '"' or '\\')
                literal.Append('\\').Append(letter);
            else if (letter == '\n')
                literal.Append(@"\n");
            else if (IsPlain(text, index))
                literal.Append(letter);
            else
                literal.Append(@"\u").Append(((int)letter).ToString("x4", CultureInfo.InvariantCulture));
        }

        return literal.Append('"').ToString();
    }

    /// <summary>A JSON string, in ASCII. The runtime's parser refuses half a surrogate pair, so UTF-8's stand-in replaces it.</summary>
    public static string JsonString(string text)
    {
        if (IsWord(text))
            return $"\"{text}\"";
        return JsonText.Quote(text.Any(char.IsSurrogate) ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) : text);
    }

    public static string LiteralOrNull(string? text) => text is null ? "null" : Literal(text);

    public static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    public static string Literals(IEnumerable<string> texts) => List(texts.Select(Literal));

    /// <summary>A namespace is the one name that the user chooses freely, so it can hold a keyword.</summary>
    public static string Namespace(string name) =>
        string.Join(".", name.Split('.').Select(part => Keywords.Contains(part) ? "@" + part : part));

    /// <summary>A type that the user named, safe from the generated names around it.</summary>
    public static string UserType(string name) =>
        name.Contains('.') && !name.StartsWith("global::", StringComparison.Ordinal) ? "global::" + name : name;

    static bool IsHalfPair(string text, int index) =>
        char.IsSurrogate(text[index]) && !char.IsSurrogatePair(text, index) && !(index > 0 && char.IsSurrogatePair(text, index - 1));

    static bool IsPlain(string text, int index)
    {
        var letter = text[index];
        // Two colons would read to the writer as Lib:: or Api::.
        if (letter == ':')
            return index == 0 || text[index - 1] != ':';
        return letter is >= ' ' and <= '~' || char.IsLetterOrDigit(letter);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    static bool IsWord(string text)
    {
        foreach (var letter in text)
            if (letter is not ((>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_' or '-' or '/'))
                return false;
        return true;
    }
}
