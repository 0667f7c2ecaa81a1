using System.Numerics;

namespace MultipartGen.Schema;

/// <summary>A decimal number of any size, for comparisons that a double would get wrong. It is 0.Digits times ten to the Scale.</summary>
readonly record struct ExactNumber(bool Negative, string Digits, long Scale) : IComparable<ExactNumber>
{
    // Far beyond any real number, and small enough that sums of scales cannot overflow.
    const long LargestExponent = 1L << 40;

    public bool IsInteger => Digits.Length <= Scale;

    int Sign
    {
        get
        {
            if (Digits.Length == 0)
                return 0;
            return Negative ? -1 : 1;
        }
    }

    public static ExactNumber Parse(string text) =>
        TryParse(Encoding.ASCII.GetBytes(text), out var number) ? number : throw new FormatException($"'{text}' is not a number.");

    public static bool IsWhole(ReadOnlySpan<byte> text) => !text.ContainsAny(".eE"u8) || (TryParse(text, out var number) && number.IsInteger);

    public static bool TryParse(ReadOnlySpan<byte> text, out ExactNumber number)
    {
        number = new(false, "", 0);
        var negative = TakeSign(ref text);
        var whole = TakeDigits(ref text);
        var fraction = ReadOnlySpan<byte>.Empty;
        if (text is [(byte)'.', ..])
        {
            text = text[1..];
            fraction = TakeDigits(ref text);
        }

        long exponent = 0;
        if (text is [(byte)'e' or (byte)'E', ..])
        {
            text = text[1..];
            var below = TakeSign(ref text);
            var digits = TakeDigits(ref text);
            if (digits.IsEmpty)
                return false;
            foreach (var digit in digits)
                exponent = Math.Min(exponent * 10 + digit - '0', LargestExponent);
            if (below)
                exponent = -exponent;
        }

        if (!text.IsEmpty || whole.Length + fraction.Length == 0)
            return false;
        var significant = (Encoding.ASCII.GetString(whole) + Encoding.ASCII.GetString(fraction)).TrimStart('0');
        if (significant.Length > 0)
            number = new(negative, significant.TrimEnd('0'), exponent + significant.Length - fraction.Length);
        return true;
    }

    /// <summary>The plain digits of an integer that might fit 64 bits, else null.</summary>
    public string? ToInteger()
    {
        if (Sign == 0)
            return "0";
        if (!IsInteger || Scale > 20)
            return null;
        return (Negative ? "-" : "") + Digits.PadRight((int)Scale, '0');
    }

    public int CompareTo(ExactNumber other)
    {
        if (Sign != other.Sign)
            return Sign.CompareTo(other.Sign);
        if (Scale != other.Scale)
            return Sign * Scale.CompareTo(other.Scale);
        return Sign * Math.Sign(string.CompareOrdinal(Digits, other.Digits));
    }

    public bool IsMultipleOf(ExactNumber divisor)
    {
        if (Sign == 0)
            return true;
        var shift = Scale - Digits.Length - (divisor.Scale - divisor.Digits.Length);
        if (shift < 0)
            return false;
        // Working modulo the divisor keeps the time linear in the digits that a sender chose.
        var modulus = BigInteger.Parse(divisor.Digits, CultureInfo.InvariantCulture);
        var remainder = BigInteger.Zero;
        foreach (var digit in Digits)
            remainder = (remainder * 10 + (digit - '0')) % modulus;
        return (remainder * BigInteger.ModPow(10, shift, modulus) % modulus).IsZero;
    }

    static bool TakeSign(ref ReadOnlySpan<byte> text)
    {
        var negative = text is [(byte)'-', ..];
        if (text is [(byte)'-' or (byte)'+', ..])
            text = text[1..];
        return negative;
    }

    static ReadOnlySpan<byte> TakeDigits(scoped ref ReadOnlySpan<byte> text)
    {
        var digits = text.IndexOfAnyExceptInRange((byte)'0', (byte)'9') is >= 0 and var end ? text[..end] : text;
        text = text[digits.Length..];
        return digits;
    }
}
