using System.Text.RegularExpressions;

namespace MultipartGen.Generator.OpenApi;

internal static class JsonNumbers
{
    public static bool IsNumber(string text) => Regex.IsMatch(text, @"\A-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?\z");
}
