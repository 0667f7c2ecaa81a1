using System.Globalization;
using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>The formats that bound an integer more narrowly than a long does.</summary>
internal static class IntegerFormats
{
    static readonly Dictionary<string, (long Least, long Most)> Ranges = new()
    {
        ["int8"] = (sbyte.MinValue, sbyte.MaxValue),
        ["uint8"] = (byte.MinValue, byte.MaxValue),
        ["int16"] = (short.MinValue, short.MaxValue),
        ["uint16"] = (ushort.MinValue, ushort.MaxValue),
        ["int32"] = (int.MinValue, int.MaxValue),
        ["uint32"] = (uint.MinValue, uint.MaxValue),
    };

    /// <summary>A schema's bounds, with the format's in place of any that is missing or wider.</summary>
    public static IReadOnlyList<KeyValuePair<string, string>> Narrow(IReadOnlyList<KeyValuePair<string, string>> bounds, string? format)
    {
        if (format is null || !Ranges.TryGetValue(format, out var range))
            return bounds;
        var narrowed = bounds.Where(bound => !IsWider(bound, range.Least, range.Most)).ToList();
        if (!narrowed.Exists(bound => bound.Key == "minimum"))
            narrowed.Add(new("minimum", Invariant.Text(range.Least)));
        if (!narrowed.Exists(bound => bound.Key == "maximum"))
            narrowed.Add(new("maximum", Invariant.Text(range.Most)));
        return narrowed;
    }

    static bool IsWider(KeyValuePair<string, string> bound, long least, long most)
    {
        // On .NET Framework, a number that is too large fails to parse.
        if (!double.TryParse(bound.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var limit))
            limit = bound.Value[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
        return (bound.Key == "minimum" && limit < least) || (bound.Key == "maximum" && limit > most);
    }
}
