using System.Globalization;

namespace MultipartGen.Generator.Common;

internal static class Invariant
{
    /// <summary>A number as every culture's compiler must write it.</summary>
    public static string Text(long number) => number.ToString(CultureInfo.InvariantCulture);
}
