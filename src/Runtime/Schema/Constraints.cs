using System.Buffers.Text;

namespace MultipartGen.CompilerServices;

/// <summary>The bounds of a schema. Numbers are the spec's own text, since no C# type holds every one exactly.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Constraints
{
    readonly TextFormat? format;
    readonly Bound? minimum,
        maximum,
        exclusiveMinimum,
        exclusiveMaximum,
        multipleOf;
    readonly Pattern? pattern;
    System.Runtime.CompilerServices.StrongBox<bool>? excludesCommas;

    /// <summary>The least value.</summary>
    public string? Minimum
    {
        get => minimum?.Text;
        init => minimum = Bound.Of(value);
    }

    /// <summary>The greatest value.</summary>
    public string? Maximum
    {
        get => maximum?.Text;
        init => maximum = Bound.Of(value);
    }

    /// <summary>What every value is above.</summary>
    public string? ExclusiveMinimum
    {
        get => exclusiveMinimum?.Text;
        init => exclusiveMinimum = Bound.Of(value);
    }

    /// <summary>What every value is below.</summary>
    public string? ExclusiveMaximum
    {
        get => exclusiveMaximum?.Text;
        init => exclusiveMaximum = Bound.Of(value);
    }

    /// <summary>What divides every value.</summary>
    public string? MultipleOf
    {
        get => multipleOf?.Text;
        init => multipleOf = Bound.Of(value);
    }

    /// <summary>The fewest code points of a string, or bytes of a file.</summary>
    public long MinLength { get; init; }

    /// <summary>The most code points of a string, or bytes of a file.</summary>
    public long MaxLength { get; init; } = long.MaxValue;

    /// <summary>The fewest items or members.</summary>
    public long MinCount { get; init; }

    /// <summary>The most items or members.</summary>
    public long MaxCount { get; init; } = long.MaxValue;

    /// <summary>An ECMA-262 pattern that a string matches.</summary>
    public string? Pattern
    {
        get => pattern?.Source;
        init => pattern = value is null ? null : new(value);
    }

    /// <summary>Whether no text with a comma can match the pattern.</summary>
    internal bool ExcludesCommas => pattern is not null && (excludesCommas ??= new(PatternCommas.AreExcluded(pattern.Source))).Value;

    /// <summary>The format of a string. It picks among alternatives, and is enforced only where the options say so.</summary>
    public string? Format
    {
        get => format?.Name;
        init => format = TextFormat.Find(value);
    }

    internal bool CheckText(ReadOnlySpan<byte> text, CodecContext context)
    {
        // A code point takes one to four bytes, so most strings need no counting.
        var valid =
            (text.Length <= MaxLength && (text.Length + 3L) / 4 >= MinLength)
            || CheckLength(Utf8Text.CountCodePoints(text), "characters", context);
        if (!valid || (pattern is not null && !pattern.Check(text, context)))
            return false;
        return format is null || (context.Probing == 0 && !context.Mode.Settings.CheckFormats) || format.Check(text, context);
    }

    internal bool CheckLength(long length, string unit, CodecContext context) => CheckRange(length, MinLength, MaxLength, unit, context);

    internal bool CheckCount(long count, string unit, CodecContext context) => CheckRange(count, MinCount, MaxCount, unit, context);

    internal bool CheckNumber(ReadOnlySpan<byte> text, CodecContext context)
    {
        if (minimum?.Compare(text) < 0)
            return Miss("at least", minimum, text, context);
        if (maximum?.Compare(text) > 0)
            return Miss("at most", maximum, text, context);
        if (exclusiveMinimum?.Compare(text) <= 0)
            return Miss("more than", exclusiveMinimum, text, context);
        if (exclusiveMaximum?.Compare(text) >= 0)
            return Miss("less than", exclusiveMaximum, text, context);
        if (multipleOf?.Divides(text) == false)
            return Miss("a multiple of", multipleOf, text, context);
        return true;
    }

    static bool Miss(string words, Bound bound, ReadOnlySpan<byte> text, CodecContext context) =>
        !context.GivesUp && context.Fail($"Expected {words} {bound.Text}, but got {Utf8Text.Excerpt(text)}.");

    static bool CheckRange(long actual, long least, long most, string unit, CodecContext context)
    {
        if (actual < least)
            return context.Fail(FormattableString.Invariant($"Expected at least {least} {unit}, but got {actual}."));
        if (actual > most)
            return context.Fail(FormattableString.Invariant($"Expected at most {most} {unit}, but got {actual}."));
        return true;
    }

    sealed class Bound(string text)
    {
        readonly ExactNumber exact = ExactNumber.Parse(text);
        readonly double nearest = double.Parse(text, CultureInfo.InvariantCulture);
        readonly long? integer = long.TryParse(text, CultureInfo.InvariantCulture, out var value) ? value : null;

        public string Text => text;

        public static Bound? Of(string? text) => text is null ? null : new(text);

        /// <summary>The sign of the number minus this bound.</summary>
        public int Compare(ReadOnlySpan<byte> number)
        {
            if (integer is { } bound && Utf8Parser.TryParse(number, out long whole, out var used) && used == number.Length)
                return whole.CompareTo(bound);
            // Rounding keeps order, so only a tie needs the exact digits.
            if (Utf8Parser.TryParse(number, out double rounded, out _) && rounded != nearest)
                return rounded.CompareTo(nearest);
            return ExactNumber.TryParse(number, out var value) ? value.CompareTo(exact) : 0;
        }

        public bool Divides(ReadOnlySpan<byte> number)
        {
            if (integer is > 0 and var divisor && Utf8Parser.TryParse(number, out long whole, out var used) && used == number.Length)
                return whole % divisor == 0;
            return ExactNumber.TryParse(number, out var value) && value.IsMultipleOf(exact);
        }
    }
}
