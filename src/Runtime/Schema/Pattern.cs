using System.Diagnostics;
using System.Text.RegularExpressions;

namespace MultipartGen.Schema;

/// <summary>A schema's pattern, matched in linear time wherever .NET can, and under a time limit elsewhere.</summary>
sealed class Pattern(string source)
{
    const int CharactersPerStep = 16;

    static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(250),
        PatienceForMessage = TimeSpan.FromSeconds(2);

    // A long stream of honest lines must not run out of time.
    static readonly TimeSpan PatienceForByte = TimeSpan.FromMicroseconds(0.2);

    Regex? regex;

    public string Source => source;

    /// <summary>Matches a value, and records the fault if it does not.</summary>
    public bool Check(ReadOnlySpan<byte> utf8, CodecContext context)
    {
        var characters = ArrayPool<char>.Shared.Rent(utf8.Length);
        try
        {
            return TryMatch(characters.AsSpan(0, Encoding.UTF8.GetChars(utf8, characters)), context) switch
            {
                true => true,
                false => context.Fail($"Expected text that matches {source}, but got '{Utf8Text.Excerpt(utf8)}'."),
                // Among alternatives, or under "not", a mere failure could make the whole valid.
                null => context.Probing == 0 ? context.Fail(TooSlow) : throw BindingException.Invalid("", TooSlow),
            };
        }
        finally
        {
            ArrayPool<char>.Shared.Return(characters);
        }
    }

    public bool IsMatch(string name, CodecContext context) => TryMatch(name, context) ?? throw BindingException.Invalid("", TooSlow);

    string TooSlow => $"The text takes too long to match against {source}.";

    /// <summary>Null when time runs out, for this value or for all of the message's together.</summary>
    bool? TryMatch(ReadOnlySpan<char> text, CodecContext context)
    {
        regex ??= Build();
        context.Spend(1 + text.Length / CharactersPerStep);
        if (regex.Options.HasFlag(RegexOptions.NonBacktracking))
            return regex.IsMatch(text);
        var account = context.Account;
        if ((account?.Backtracked ?? context.Backtracked) >= PatienceForMessage + PatienceForByte * (account?.BytesRead ?? 0))
            return null;
        var start = Stopwatch.GetTimestamp();
        try
        {
            return regex.IsMatch(text);
        }
        catch (RegexMatchTimeoutException)
        {
            return null;
        }
        finally
        {
            var taken = Stopwatch.GetElapsedTime(start);
            context.Backtracked += taken;
            account?.Backtracked += taken;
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
