using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Naming;

/// <summary>Makes identifiers of any text. They never begin in lower case, so none is a keyword.</summary>
internal static class Identifiers
{
    // Metadata allows 1,023 bytes for a whole name, and a letter takes up to three.
    const int Longest = 120;

    static readonly Dictionary<char, string> Symbols = (
        "+Plus -Minus *Star /Slash \\Backslash <Less >Greater =Equal !Not &And |Or %Percent $Dollar #Hash @At .Dot ,Comma :Colon ;Semicolon ?Question ~Tilde ^Caret _Underscore "
        + "'Apostrophe \"Quote `Backtick (OpenParen )CloseParen [OpenBracket ]CloseBracket {OpenBrace }CloseBrace"
    )
        .Split(' ')
        .ToDictionary(entry => entry[0], entry => entry.Substring(1));

    [ThreadStatic]
    static StringBuilder? scratch;

    /// <summary>For a type, whose capitals stay as they are.</summary>
    public static string Type(string text) => Finish(Join(text, lowersShouting: false, spellsSymbols: false), text);

    /// <summary>For a member: IN_PROGRESS and in-progress are both InProgress.</summary>
    public static string Member(string text) => Finish(Join(text, lowersShouting: true, spellsSymbols: false), text);

    /// <summary>With its symbols as words, to tell apart what <see cref="Member"/> cannot: C# and C++.</summary>
    public static string Spelled(string text) => Finish(Join(text, lowersShouting: true, spellsSymbols: true), text);

    /// <summary>One more word for the end of a name.</summary>
    public static string Suffix(string text) => text.Length == 0 ? "" : Member(text).TrimStart('_');

    /// <summary>A name for a part of something: StatusOfPet.</summary>
    public static string Of(string part, string whole) => Type($"{part}Of{whole}");

    public static string Shorten(string name)
    {
        if (name.Length <= Longest)
            return name;
        var hash = name.Aggregate(2166136261, (sum, letter) => unchecked((sum ^ letter) * 16777619));
        return name.Substring(0, Longest / 2)
            + name.Substring(name.Length - (Longest / 2 - 8))
            + hash.ToString("X8", CultureInfo.InvariantCulture);
    }

    public static bool IsValid(string name) =>
        name.Length > 0 && (char.IsLetter(name[0]) || name[0] == '_') && name.All(letter => letter == '_' || IsPart(letter));

    static string Finish(string words, string text)
    {
        if (words.Length == 0)
            words = text.Length == 0 ? "Empty" : Join(text, lowersShouting: true, spellsSymbols: true);
        return Shorten(char.IsLetter(words[0]) ? words : "_" + words);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    static string Join(string text, bool lowersShouting, bool spellsSymbols)
    {
        var lowers = lowersShouting && !(text.Length > 0 && char.IsLower(text[0])) && !text.Any(char.IsLower);
        var name = (scratch ??= new()).Clear();
        var startsWord = true;
        for (var index = 0; index < text.Length; index++)
        {
            var letter = text[index];
            if (IsPart(letter))
            {
                // 1.10 and 11.0 must differ.
                if (startsWord && char.IsDigit(letter) && name.Length > 0 && char.IsDigit(name[name.Length - 1]))
                    name.Append('_');
                name.Append(InCase(letter, startsWord, lowers));
            }
            else if (spellsSymbols || (index == 0 && letter is '+' or '-'))
            {
                name.Append(Spell(letter));
            }

            startsWord = !IsPart(letter);
        }

        return name.ToString();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static char InCase(char letter, bool startsWord, bool lowers)
    {
        if (startsWord)
            return char.ToUpperInvariant(letter);
        return lowers ? char.ToLowerInvariant(letter) : letter;
    }

    static string Spell(char symbol)
    {
        if (symbol == ' ')
            return "Space";
        return Symbols.TryGetValue(symbol, out var word) ? word : "U" + ((int)symbol).ToString("X4", CultureInfo.InvariantCulture);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool IsPart(char letter) =>
        char.IsLetterOrDigit(letter)
        || (
            letter > 127
            && char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
            && letter is < '\ufe00' or > '\ufe0f'
        );
}
