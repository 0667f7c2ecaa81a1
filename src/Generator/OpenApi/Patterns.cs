using System.Text.RegularExpressions;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.OpenApi;

/// <summary>Tries a pattern as the runtime will use it, so that a bad one is reported at its line.</summary>
internal static class Patterns
{
    public static bool IsUsable(string pattern, Node at, Reading reading)
    {
        try
        {
            _ = new Regex(EcmaPattern.Translate(pattern));
            if (pattern.Length > 2 && pattern[0] == '/' && pattern[1] == '^')
                throw new ArgumentException("It has JavaScript's slashes around it, so nothing could match.");
            return true;
        }
        catch (ArgumentException exception)
        {
            // .NET's own message quotes the translated pattern, which the user never wrote.
            var cause =
                exception.GetType() == typeof(ArgumentException) && !exception.Message.Contains(" - ") ? " " + exception.Message : "";
            reading.Report(
                Problems.NotEnforced,
                at,
                $"The pattern '{pattern}' is not enforced, because it is not a supported ECMA-262 regular expression.{cause} Correct it, or check it in the handler."
            );
            return false;
        }
    }
}
