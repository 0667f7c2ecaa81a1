using System.Text.RegularExpressions;

namespace MultipartGen;

/// <summary>A schema's pattern, matched in linear time wherever .NET can, and under a time limit elsewhere.</summary>
sealed class Pattern(string source)
{
    static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(250);

    Regex? regex;

    public string Source => source;

    public bool IsMatch(ReadOnlySpan<byte> utf8)
    {
        var characters = ArrayPool<char>.Shared.Rent(utf8.Length);
        try
        {
            return IsMatch(characters.AsSpan(0, Encoding.UTF8.GetChars(utf8, characters)));
        }
        finally
        {
            ArrayPool<char>.Shared.Return(characters);
        }
    }

    public bool IsMatch(ReadOnlySpan<char> text)
    {
        try
        {
            return (regex ??= Build()).IsMatch(text);
        }
        catch (RegexMatchTimeoutException)
        {
            // Ends the whole request, so that many such values cannot add up.
            throw BindingException.Invalid("", $"A value takes too long to match against {source}.");
        }
    }

    Regex Build()
    {
        var translated = EcmaPattern.Translate(source);
        try
        {
            return new(translated, RegexOptions.NonBacktracking | RegexOptions.CultureInvariant);
        }
        catch (NotSupportedException)
        {
            // Lookarounds, back references and very large repeats need the backtracking engine.
            return new(translated, RegexOptions.CultureInvariant, Patience);
        }
    }
}
