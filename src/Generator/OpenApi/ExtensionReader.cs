using System.Text.RegularExpressions;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.OpenApi;

/// <summary>Reads the x-multipartgen extensions. Those that name code are held to a grammar, so that a spec cannot smuggle in anything else.</summary>
internal static class ExtensionReader
{
    const string Prefix = "x-multipartgen-";
    const string Name = @"[\p{L}_][\p{L}\p{Nd}_]*";
    const string Dotted = $@"(?:global::)?{Name}(?:\.{Name})*";
    const string Value =
        $@"(?:""(?:[^""\\\p{{C}}\p{{Zl}}\p{{Zp}}]|\\[""\\nrt])*""|-?[0-9]+(?:\.[0-9]+)?|typeof\({Dotted}\)|{Dotted}(?: *\| *{Dotted})*)";
    const string Argument = $@"(?:{Name} *[=:] *)?{Value}";

    static readonly string[] Known = [.. "name type converter ignore attributes stream raw".Split(' ').Select(word => Prefix + word)];

    public static bool IsTypeName(string text) => Regex.IsMatch(text, $@"\A{Dotted}(?:<{Dotted}(?:, ?{Dotted})*>)?\z");

    public static Extensions Read(Node node, Reading reading)
    {
        var found = Extensions.None;
        foreach (var entry in node.Children)
        {
            if (!entry.Key.StartsWith(Prefix, StringComparison.Ordinal))
                continue;
            found = entry.Key.Substring(Prefix.Length) switch
            {
                "name" => found with { Name = Checked(entry, text => Regex.IsMatch(text, $@"\A{Name}\z"), "an identifier") },
                "type" => found with { Type = Checked(entry, IsTypeName, "a type's full name") },
                "converter" => found with { Converter = Checked(entry, IsTypeName, "a type's full name") },
                "ignore" => found with { Ignore = reading.Flag(entry) == true },
                "stream" => found with { Stream = reading.Flag(entry) == true },
                "raw" => found with { Raw = reading.Flag(entry) == true },
                "attributes" => found with
                {
                    Attributes =
                    [
                        .. (entry.IsCollection ? reading.Items(entry) : [entry])
                            .Select(item => Checked(item, IsAttribute, "an attribute whose arguments are constants, with no brackets"))
                            .OfType<string>(),
                    ],
                },
                _ => Unknown(entry),
            };
        }

        return found;

        string? Checked(Node entry, Func<string, bool> isValid, string expected)
        {
            if (entry.Kind == NodeKind.String && isValid(entry.Text))
                return entry.Text;
            reading.Report(Problems.InvalidExtension, entry, $"Expected {expected}, but found '{entry.Text}'.");
            return null;
        }

        Extensions Unknown(Node entry)
        {
            reading.Report(
                Problems.InvalidExtension,
                entry,
                $"'{entry.Key}' is not an extension of MultipartGen. Use one of {string.Join(", ", Known)}."
            );
            return found;
        }
    }

    static bool IsAttribute(string text) => Regex.IsMatch(text, $@"\A{Dotted}(?:\( *(?:{Argument}(?: *, *{Argument})*)? *\))?\z");
}
