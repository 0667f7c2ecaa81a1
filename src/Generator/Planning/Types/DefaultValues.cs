using System.Globalization;
using System.Text.RegularExpressions;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Tells whether the runtime can read a default as its type. One that it cannot would be dropped there in silence.</summary>
internal static class DefaultValues
{
    const string DateTimePattern =
        @"\A(?<date>[0-9]{4}-[0-9]{2}-[0-9]{2})[Tt ](?<hour>[01][0-9]|2[0-3]):(?<minute>[0-5][0-9])(:([0-5][0-9]|60)(\.[0-9]+)?)?"
        + @"([Zz]|(?<sign>[-+])(?<hours>[01][0-9]|2[0-3])(:?(?<minutes>[0-5][0-9]))?)\z";

    /// <summary>Whether it has the outline of its type. What fails this has always been a warning.</summary>
    public static bool LooksRight(Constant given, TypePlan type) =>
        type switch
        {
            EnumType => type.ConstantFor(given.Text) is not null,
            FileType { WithHeaders: null } => false,
            ScalarType { Primitive: Primitive.Uuid } => Guid.TryParse(given.Text, out _),
            ScalarType { Primitive: Primitive.Date } => DateOf(given.Text) is not null,
            ScalarType { Primitive: Primitive.DateTime } => Regex.IsMatch(
                given.Text,
                @"\A\d{4}-\d\d-\d\d[Tt ]\d\d:\d\d.*([Zz]|[-+]\d\d(:?\d\d)?)\z"
            ),
            ScalarType { Primitive: Primitive.Int32 } => DecimalOf(given) is >= int.MinValue and <= int.MaxValue,
            _ => true,
        };

    public static bool IsReadable(Constant given, TypePlan type) =>
        (type as ScalarType)?.Primitive switch
        {
            Primitive.DateTime => IsDateTime(given.Text),
            Primitive.Uuid => Regex.IsMatch(given.Text, @"\A\{?[-0-9A-Fa-f]+\}?\z"),
            Primitive.Bytes or Primitive.UrlSafeBytes => IsBase64(given.Text),
            Primitive.Int64 => DecimalOf(given) is >= long.MinValue and <= long.MaxValue,
            Primitive.UInt64 => DecimalOf(given) is >= 0 and <= ulong.MaxValue,
            Primitive.Decimal => DecimalOf(given) is not null,
            Primitive.Single => !float.IsInfinity((float)DoubleOf(given)),
            Primitive.Double => !double.IsInfinity(DoubleOf(given)),
            _ => true,
        };

    static DateTime? DateOf(string text) =>
        DateTime.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date : null;

    static bool IsDateTime(string text)
    {
        var match = Regex.Match(text, DateTimePattern);
        if (!match.Success || DateOf(match.Groups["date"].Value) is not { } date)
            return false;
        // Its offset must not take it out of the years 1 to 9999.
        var offset = Minutes("hours", "minutes") * (match.Groups["sign"].Value == "-" ? -1 : 1);
        var universal = date.Ticks + ((Minutes("hour", "minute") - offset) * TimeSpan.TicksPerMinute);
        return universal >= 0 && universal <= DateTime.MaxValue.Ticks;

        int Minutes(string hours, string minutes) => (Number(hours) * 60) + Number(minutes);

        int Number(string group) => match.Groups[group].Success ? int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture) : 0;
    }

    // Either alphabet, with or without padding. One digit alone is less than a byte.
    static bool IsBase64(string text)
    {
        var digits = Regex.Replace(text, "[ \t\r\n]", "").TrimEnd('=');
        return digits.Length % 4 != 1 && Regex.IsMatch(digits, @"\A[-+/_0-9A-Za-z]*\z");
    }

    static decimal? DecimalOf(Constant given) =>
        decimal.TryParse(given.Json, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    // On .NET Framework, a number that is too large fails to parse.
    static double DoubleOf(Constant given) =>
        double.TryParse(given.Json, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : double.PositiveInfinity;
}
