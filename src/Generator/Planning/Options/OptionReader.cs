using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.Planning.Options;

/// <summary>Gives the metadata of an OpenApiSpec item as typed values, and reports what is invalid.</summary>
internal sealed class OptionReader(SpecOptions options, ProblemList problems)
{
    /// <summary>The option's text, or null when it is blank or invalid.</summary>
    public string? Text(string option, string expected, Func<string, bool> isValid)
    {
        if (options[option] is not { } given)
            return null;
        if (isValid(given))
            return given;
        ReportInvalid(option, expected);
        return null;
    }

    /// <summary>The value that the option names in any case, or null when it is blank or invalid.</summary>
    public string? OneOf(string option, params string[] values)
    {
        if (options[option] is not { } given)
            return null;
        var found = Array.Find(values, value => value.Equals(given, StringComparison.OrdinalIgnoreCase));
        if (found is null)
            ReportInvalid(option, string.Join(", ", values));
        return found;
    }

    public bool IsOn(string option) => OneOf(option, "true", "false") == "true";

    public HashSet<string> List(string option) =>
        [.. (options[option] ?? "").Split(',').Select(item => item.Trim()).Where(item => item.Length > 0)];

    /// <summary>A list of key=value.</summary>
    public Dictionary<string, string> Pairs(string option, string expected, Func<string, bool> isValid)
    {
        var pairs = new Dictionary<string, string>();
        foreach (var item in List(option))
        {
            if (item.Split('=') is [var key, var value] && isValid(value.Trim()))
                pairs[key.Trim()] = value.Trim();
            else
                ReportInvalid(option, "a list of " + expected);
        }

        return pairs;
    }

    /// <summary>Reports each name in an option that the spec lacks.</summary>
    public void CheckKnown(string option, string what, IEnumerable<string> names, IEnumerable<string> known)
    {
        // Listing what is known can take a walk over every schema.
        if (!names.Any())
            return;
        foreach (var name in names.Except(known))
        {
            var advice = Spelling.Closest(name, known) is { } near ? $"Did you mean '{near}'?" : "Correct or remove it.";
            Report($"{option} names '{name}', but the spec has no such {what}. {advice}");
        }
    }

    public void Report(string message) => problems.Add(Problems.InvalidOption, new(options.Path, 1, 1), message);

    void ReportInvalid(string option, string expected) =>
        Report($"{option}=\"{options[option]}\" is not valid on this spec's OpenApiSpec item. Expected {expected}.");
}
