using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace MultipartGen.Generator.Planning;

/// <summary>Builds C# expressions. Text from a spec enters source only through <see cref="Literal"/>, or as JSON.</summary>
internal static class Code
{
    public static string Literal(string text)
    {
        if (IsWord(text))
            return $"\"{text}\"";
        var literal = new StringBuilder(text.Length + 2).Append('"');
        for (var index = 0; index < text.Length; index++)
        {
            var letter = text[index];
            // Two colons would read as a plan's Lib:: or Api::.
            var isPlain = letter is >= ' ' and <= '~'
                ? !(letter == ':' && index > 0 && text[index - 1] == ':')
                : char.IsLetterOrDigit(letter);
            if (char.IsSurrogate(letter) && !(char.IsSurrogatePair(text, index) || (index > 0 && char.IsSurrogatePair(text, index - 1))))
                literal.Append(@"\ufffd");
            else if (letter is '"' or '\\')
                literal.Append('\\').Append(letter);
            else if (letter == '\n')
                literal.Append(@"\n");
            else if (isPlain)
                literal.Append(letter);
            else
                literal.Append(@"\u").Append(((int)letter).ToString("x4", CultureInfo.InvariantCulture));
        }

        return literal.Append('"').ToString();
    }

    /// <summary>A JSON string, in ASCII. The runtime's parser refuses half a surrogate pair, so UTF-8's stand-in replaces it.</summary>
    public static string JsonString(string text) =>
        IsWord(text)
            ? $"\"{text}\""
            : Documents.JsonText.Quote(text.Any(char.IsSurrogate) ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) : text);

    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    public static string Literals(IEnumerable<string> texts) => List(texts.Select(Literal));

    /// <summary>A target-typed <c>new</c>, with an initializer of the settings that are not null.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static string New(string arguments, params string?[] settings)
    {
        string? initializer = null;
        foreach (var setting in settings)
            if (setting is not null)
                initializer = initializer is null ? setting : $"{initializer}, {setting}";
        return initializer is null ? $"new({arguments})" : $"new({arguments}) {{ {initializer} }}";
    }

    public static string? Flag(string property, bool value) => value ? property + " = true" : null;

    public static string? Setting(string property, string? expression) => expression is null ? null : $"{property} = {expression}";

    public static string? Text(string property, string? text) => text is null ? null : $"{property} = {Literal(text)}";

    public static EquatableArray<string> Settings(params string?[] settings) => settings.OfType<string>().ToEquatableArray();

    /// <summary>A type that the user named, safe from the generated names around it.</summary>
    public static string UserType(string name) =>
        name.Contains('.') && !name.StartsWith("global::", StringComparison.Ordinal) ? "global::" + name : name;

    [MethodImpl(Jit.OptimizeAtOnce)]
    static bool IsWord(string text)
    {
        foreach (var letter in text)
            if (letter is not ((>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_' or '-' or '/'))
                return false;
        return true;
    }
}
