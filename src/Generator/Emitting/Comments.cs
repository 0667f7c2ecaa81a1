using System.Runtime.CompilerServices;
using System.Text;
using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Emitting;

/// <summary>Makes a spec's prose safe for a doc comment.</summary>
internal static class Comments
{
    /// <summary>Escaped for XML, and split at everything that C# takes for the end of a line.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static List<string> Lines(string prose)
    {
        prose = prose.Trim();
        if (IsPlain(prose))
            return [prose];
        var lines = new List<string>();
        var line = new StringBuilder(prose.Length);
        for (var index = 0; index <= prose.Length; index++)
        {
            var letter = index < prose.Length ? prose[index] : '\n';
            if (letter == '\r' && prose[index + 1] == '\n')
                continue;
            if (letter is '\n' or '\r' or '\u0085' or '\u2028' or '\u2029')
            {
                lines.Add(line.ToString().TrimEnd());
                line.Clear();
            }
            else if (Entity(letter) is { } entity)
            {
                line.Append(entity);
            }
            else if (char.IsSurrogatePair(prose, index))
            {
                line.Append(letter).Append(prose[++index]);
            }
            else
            {
                line.Append(IsUnsafe(letter) ? ' ' : letter);
            }
        }

        return lines;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static string? Entity(char letter) =>
        letter switch
        {
            '&' => "&amp;",
            '<' => "&lt;",
            '>' => "&gt;",
            _ => null,
        };

    // XML forbids these, and direction overrides can make code read as something else.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool IsUnsafe(char letter) =>
        char.IsControl(letter)
        || char.IsSurrogate(letter)
        || letter is >= '\ufffe' or (>= '\u202a' and <= '\u202e') or (>= '\u2066' and <= '\u2069');

    [MethodImpl(Jit.OptimizeAtOnce)]
    static bool IsPlain(string prose)
    {
        foreach (var letter in prose)
            if (letter is < ' ' or > '~' or '&' or '<' or '>')
                return false;
        return true;
    }
}
