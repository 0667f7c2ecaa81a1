using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>The metadata of an OpenApiSpec item, checked, with defaults filled in.</summary>
internal sealed class Settings
{
    static readonly HashSet<string> Keywords = Reading.Words(
        "abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else enum event explicit extern false finally fixed float for "
            + "foreach goto if implicit in int interface internal is lock long namespace new null object operator out override params private protected public readonly ref return sbyte "
            + "sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using virtual void volatile while"
    );

    readonly SpecOptions options;
    readonly ProblemList problems;

    public Settings(SpecOptions options, ProblemList problems)
    {
        (this.options, this.problems) = (options, problems);
        Name = Identifiers.Type(options["Name"] ?? Path.GetFileNameWithoutExtension(options.Path));
        if (options["Name"] is { } name && !Identifiers.IsValid(name))
            Invalid("Name", "an identifier");
        var root = string.Join(
            ".",
            options
                .RootNamespace.Split(['.'], StringSplitOptions.RemoveEmptyEntries)
                .Select(part => Identifiers.IsValid(part) ? part : Identifiers.Type(part))
        );
        var usual =
            root.Length == 0 ? Name
            : root.Split('.').Last() == Name ? root
            : $"{root}.{Name}";
        Namespace = Escaped(
            options["Namespace"] is not { } given ? usual
            : IsNamespace(given) ? given
            : Invalid("Namespace", "a namespace") ?? usual
        );

        var generate = OneOf("Generate", "Server", "Client", "Both", "Models") ?? (options.HasAspNetCore ? "Server" : "Client");
        if (generate is "Server" or "Both" && !options.HasAspNetCore)
            Report($"Generate=\"{generate}\" needs the package MultipartGen.AspNetCore. Add it, or use Generate=\"Client\".");
        (HasServer, HasClient, HasOperations) = (
            generate is "Server" or "Both" && options.HasAspNetCore,
            generate is "Client" or "Both",
            generate != "Models"
        );
        Visibility = OneOf("Visibility", "Public", "Internal") == "Internal" ? "internal" : "public";
        (InterfacePerTag, PruneSchemas, EmbedSpec) = (IsOn("InterfacePerTag"), IsOn("PruneSchemas"), IsOn("EmbedSpec"));
        TypeMappings = Pairs("TypeMappings", "Schema=Type, format:name=Type or Schema=Type/Converter", value =>
            value.Split('/') is { Length: <= 2 } types && types.All(ExtensionReader.IsTypeName)
        );
        ExternalTypes = Pairs("ExternalTypes", "file=Namespace", IsNamespace)
            .ToDictionary(pair => Normalized(pair.Key), pair => Escaped(pair.Value));
    }

    public string Name { get; }
    public string Namespace { get; }
    public string Visibility { get; }
    public bool HasServer { get; }
    public bool HasClient { get; }
    public bool HasOperations { get; }
    public bool HasAspNetCore => options.HasAspNetCore;
    public bool InterfacePerTag { get; }
    public bool PruneSchemas { get; }
    public bool EmbedSpec { get; }
    public Dictionary<string, string> TypeMappings { get; }

    /// <summary>Namespaces by the path of a file, relative to the spec.</summary>
    public Dictionary<string, string> ExternalTypes { get; }

    /// <summary>The entries of a list, each of which must be one of the known names.</summary>
    public HashSet<string> Names(string option, string what, IEnumerable<string> known)
    {
        HashSet<string> names = [.. List(option)];
        CheckKnown(option, what, names, known);
        return names;
    }

    public void CheckKnown(string option, string what, IEnumerable<string> names, IEnumerable<string> known)
    {
        foreach (var name in names.Any() ? names.Except(known) : [])
            Report(
                $"{option} names '{name}', but the spec has no such {what}."
                    + (Spelling.Closest(name, known) is { } near ? $" Did you mean '{near}'?" : " Correct or remove it.")
            );
    }

    static bool IsNamespace(string text) => text.Split('.').All(Identifiers.IsValid);

    static string Escaped(string name) => string.Join(".", name.Split('.').Select(part => Keywords.Contains(part) ? "@" + part : part));

    static string Normalized(string path) => path.Replace('\\', '/') is ['.', '/', .. var rest] ? rest : path.Replace('\\', '/');

    IEnumerable<string> List(string option) =>
        (options[option] ?? "").Split(',').Select(item => item.Trim()).Where(item => item.Length > 0);

    bool IsOn(string option) => OneOf(option, "true", "false") == "true";

    string? OneOf(string option, params string[] values) =>
        options[option] is not { } given
            ? null
            : Array.Find(values, value => value.Equals(given, StringComparison.OrdinalIgnoreCase))
                ?? Invalid(option, string.Join(", ", values) + (option == "Generate" ? " or None" : ""));

    Dictionary<string, string> Pairs(string option, string expected, Func<string, bool> isValid)
    {
        var pairs = new Dictionary<string, string>();
        foreach (var item in List(option))
        {
            if (item.Split('=') is [var key, var value] && isValid(value.Trim()))
                pairs[key.Trim()] = value.Trim();
            else
                Invalid(option, "a list of " + expected);
        }

        return pairs;
    }

    string? Invalid(string option, string expected)
    {
        Report($"{option}=\"{options[option]}\" is not valid on this spec's OpenApiSpec item. Expected {expected}.");
        return null;
    }

    void Report(string message) => problems.Add(Problems.InvalidOption, new(options.Path, 1, 1), message);
}
