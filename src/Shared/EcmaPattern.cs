using System.Globalization;
using System.Text;

namespace MultipartGen.Shared;

/// <summary>Rewrites an ECMA-262 pattern so that .NET gives it the same meaning. The generator compiles this file too, to report bad patterns.</summary>
sealed class EcmaPattern
{
    const string Word = "0-9A-Z_a-z";
    const string Space = @"\t-\r \u00A0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000\uFEFF";
    const string AnyPair = @"[\uD800-\uDBFF][\uDC00-\uDFFF]";

    // Unicode's long names, and the POSIX names that specs made from Java use.
    static readonly Dictionary<string, string> Properties = (
        @"Letter=\p{L} Lowercase_Letter=\p{Ll} Uppercase_Letter=\p{Lu} Titlecase_Letter=\p{Lt} Modifier_Letter=\p{Lm} Other_Letter=\p{Lo} "
        + @"Alphabetic=\p{L}\p{Nl} Lowercase=\p{Ll} Uppercase=\p{Lu} Mark=\p{M} Nonspacing_Mark=\p{Mn} Number=\p{N} Decimal_Number=\p{Nd} digit=\p{Nd} "
        + @"Punctuation=\p{P} punct=\p{P} Dash_Punctuation=\p{Pd} Symbol=\p{S} Currency_Symbol=\p{Sc} Math_Symbol=\p{Sm} Separator=\p{Z} "
        + @"Space_Separator=\p{Zs} Other=\p{C} Control=\p{Cc} Format=\p{Cf} White_Space=\s Any=\u0000-\uFFFF ASCII=\x00-\x7F Alpha=A-Za-z Alnum=0-9A-Za-z "
        + @"Digit=0-9 Lower=a-z Upper=A-Z XDigit=0-9A-Fa-f Print=\x20-\x7E Graph=\x21-\x7E Punct=!-/:-@\[-`{-~ Space=\t-\r\x20 Blank=\t\x20 Cntrl=\x00-\x1F\x7F"
    )
        .Split(' ')
        .Select(entry => entry.Split('='))
        .ToDictionary(entry => entry[0], entry => entry[1]);

    readonly string source;
    int at;

    EcmaPattern(string source) => this.source = source;

    public static string Translate(string source)
    {
        var pattern = new EcmaPattern(source);
        var result = new StringBuilder();
        while (pattern.at < source.Length)
            result.Append(pattern.NextAtom());
        return result.ToString();
    }

    string NextAtom()
    {
        if (Take("$"))
            return @"\z";
        if (Take("."))
            return Excluding(@"\n\r\u2028\u2029");
        if (Take("["))
            return NextClass();
        if (Take(@"\b"))
            return $"(?:(?<=[{Word}])(?![{Word}])|(?<![{Word}])(?=[{Word}]))";
        if (Take(@"\B"))
            return $"(?:(?<=[{Word}])(?=[{Word}])|(?<![{Word}])(?![{Word}]))";
        if (NextSet() is var (set, negated))
            return negated ? Excluding(set) : $"[{set}]";
        if (source[at] == '\\' && at + 1 < source.Length && source[at + 1] is (>= '1' and <= '9') or 'k' or 'A' or 'z' or 'Z')
            return "\\" + source[(at += 2) - 1];
        if (source[at] != '\\' && !char.IsSurrogate(source[at]))
            return source[at++].ToString();
        var point = NextCodePoint();
        return point > char.MaxValue ? $"(?:{Astral(point, point)})" : Unit(point);
    }

    string NextClass()
    {
        var negated = Take("^");
        var members = new StringBuilder();
        var alternatives = new List<string>();
        while (!Take("]"))
        {
            if (at >= source.Length)
                throw new ArgumentException("A character class is not closed.");
            if (NextSet() is var (set, inverse))
            {
                if (inverse)
                    alternatives.Add(Excluding(set));
                else
                    members.Append(set);
                continue;
            }

            var first = NextCodePoint();
            var last = IsRange() && Take("-") ? NextCodePoint() : first;
            if (last < first)
                throw new ArgumentException("A range is out of order.");
            if (first <= char.MaxValue)
                members.Append(Unit(first)).Append('-').Append(Unit(Math.Min(last, char.MaxValue)));
            if (last > char.MaxValue)
                alternatives.Add(Astral(Math.Max(first, 0x10000), last));
        }

        if (negated)
            return (alternatives.Count > 0 ? $"(?:(?!{string.Join("|", alternatives)})" : "(?:") + Excluding(members.ToString()) + ")";
        if (members.Length > 0)
            alternatives.Insert(0, $"[{members}]");
        return alternatives.Count == 0 ? @"[^\u0000-\uFFFF]" : $"(?:{string.Join("|", alternatives)})";
    }

    // A hyphen beside a set such as \w, or at the end, is itself.
    bool IsRange() =>
        at + 2 < source.Length
        && source[at] == '-'
        && source[at + 1] != ']'
        && !(source[at + 1] == '\\' && source[at + 2] is 'd' or 'D' or 'w' or 'W' or 's' or 'S' or 'p' or 'P');

    (string Set, bool Negated)? NextSet()
    {
        if (source[at] != '\\' || at + 1 >= source.Length)
            return null;
        var letter = source[at + 1];
        if (char.ToLowerInvariant(letter) is not (('d' or 'w' or 's' or 'p') and var kind))
            return null;
        at += 2;
        return (
            kind switch
            {
                'd' => "0-9",
                'w' => Word,
                's' => Space,
                _ => NextProperty(),
            },
            letter != kind
        );
    }

    string NextProperty()
    {
        var name = Take("{") ? Until('}') : Next(1);
        name = name.Split('=').Last();
        return Properties.TryGetValue(name, out var set) ? set : $@"\p{{{name}}}";
    }

    int NextCodePoint()
    {
        var point = NextUnit();
        if (point is < 0xD800 or > 0xDBFF || at >= source.Length)
            return point;
        var before = at;
        if (NextUnit() is >= 0xDC00 and <= 0xDFFF and var low)
            return char.ConvertToUtf32((char)point, (char)low);
        at = before;
        return point;
    }

    int NextUnit()
    {
        if (!Take("\\"))
            return source[at++];
        return Next(1)[0] switch
        {
            't' => '\t',
            'n' => '\n',
            'v' => '\v',
            'f' => '\f',
            'r' => '\r',
            'b' => '\b',
            '0' => 0,
            'c' => Next(1)[0] % 32,
            'x' => Hex(Take("{") ? Until('}') : Next(2)),
            'u' => Hex(Take("{") ? Until('}') : Next(4)),
            var literal => literal,
        };
    }

    bool Take(string text)
    {
        var found = string.CompareOrdinal(source, at, text, 0, text.Length) == 0;
        if (found)
            at += text.Length;
        return found;
    }

    string Next(int count) =>
        at + count <= source.Length ? source.Substring((at += count) - count, count) : throw new ArgumentException("An escape is cut off.");

    string Until(char end)
    {
        var length = source.IndexOf(end, at) - at;
        return length < 0 ? throw new ArgumentException("An escape is not closed.") : Next(length + 1).TrimEnd(end);
    }

    static int Hex(string digits) =>
        int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var value) && value is >= 0 and <= 0x10FFFF
            ? value
            : throw new ArgumentException($"'{digits}' is not a code point.");

    static string Unit(int unit) => @"\u" + unit.ToString("X4", CultureInfo.InvariantCulture);

    // One code point, where .NET would take half of a pair.
    static string Excluding(string set) => $@"(?:[^{set}\uD800-\uDFFF]|{AnyPair})";

    static string Astral(int first, int last)
    {
        var (from, to) = (char.ConvertFromUtf32(first), char.ConvertFromUtf32(last));
        if (from[0] == to[0])
            return $"{Unit(from[0])}[{Unit(from[1])}-{Unit(to[1])}]";
        var between = to[0] - from[0] > 1 ? $@"|[{Unit(from[0] + 1)}-{Unit(to[0] - 1)}][\uDC00-\uDFFF]" : "";
        return $@"{Unit(from[0])}[{Unit(from[1])}-\uDFFF]{between}|{Unit(to[0])}[\uDC00-{Unit(to[1])}]";
    }
}
