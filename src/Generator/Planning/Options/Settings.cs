using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Options;

/// <summary>The metadata of an OpenApiSpec item, checked, with defaults filled in.</summary>
internal sealed class Settings
{
    public const string FormatPrefix = "format:";

    readonly OptionReader reader;
    readonly string? askedToPrune;
    readonly bool prefersPruning;

    public Settings(SpecOptions options, ProblemList problems)
    {
        reader = new(options, problems);
        reader.Text("Name", "an identifier", Identifiers.IsValid);
        Names = new(Identifiers.Type(options["Name"] ?? Path.GetFileNameWithoutExtension(options.Path)));
        Namespace = reader.Text("Namespace", "a namespace", IsNamespace) ?? UsualNamespace(options.RootNamespace, Names.Name);
        Edition = reader.OneOf("Edition", "1", "2") == "2" ? Edition.Second : Edition.First;

        HasAspNetCore = options.HasAspNetCore;
        var generate = ReadGenerate();
        HasServer = generate is "Server" or "Both" or "Endpoints" && HasAspNetCore;
        HasClient = generate is "Client" or "Both";
        RegistersClient = HasClient && (HasAspNetCore || options.HasHttpFactory);
        HasOperations = generate != "Models";
        DeclaresTypes = generate != "Endpoints";

        IsInternal = reader.OneOf("Visibility", "Public", "Internal") == "Internal";
        InterfacePerTag = reader.IsOn("InterfacePerTag");
        BaseClass = reader.IsOn("BaseClass");
        if (BaseClass && !HasOperations)
            reader.Report("BaseClass needs the operations, which Generate=\"Models\" leaves out. Remove one of the two.");
        askedToPrune = reader.OneOf("PruneSchemas", "true", "false");
        // Endpoints are mapped over the types of a library that generated a client, so the two must plan alike.
        prefersPruning = generate is "Client" or "Endpoints" && Edition == Edition.Second;
        EmbedSpec = reader.IsOn("EmbedSpec");
        TypeMappings = reader.Pairs("TypeMappings", "Schema=Type, format:name=Type or Schema=Type/Converter", IsMappedType);
        ExternalTypes = reader
            .Pairs("ExternalTypes", "file=Namespace", IsNamespace)
            .ToDictionary(pair => FileKey(pair.Key), pair => pair.Value);
    }

    public ApiNames Names { get; }
    public string Namespace { get; }
    public Edition Edition { get; }
    public bool IsInternal { get; }
    public bool HasAspNetCore { get; }
    public bool HasServer { get; }
    public bool HasClient { get; }
    public bool RegistersClient { get; }
    public bool HasOperations { get; }
    public bool DeclaresTypes { get; }
    public bool InterfacePerTag { get; }
    public bool BaseClass { get; }
    public bool EmbedSpec { get; }
    public Dictionary<string, string> TypeMappings { get; }

    /// <summary>Namespaces by the path of a file, relative to the spec.</summary>
    public Dictionary<string, string> ExternalTypes { get; }

    /// <summary>The entries of a list, each of which must be one of the known names.</summary>
    public HashSet<string> Listed(string option, string what, IEnumerable<string> known)
    {
        var names = reader.List(option);
        reader.CheckKnown(option, what, names, known);
        return names;
    }

    /// <summary>Reports the files and schemas that options name and the spec lacks.</summary>
    public void CheckAgainst(Api api)
    {
        var files = api.Schemas.Select(schema => schema.File).Distinct();
        reader.CheckKnown("ExternalTypes", "referenced file", ExternalTypes.Keys, files);
        var mapped = TypeMappings.Keys.Where(key => !key.StartsWith(FormatPrefix, StringComparison.Ordinal));
        reader.CheckKnown("TypeMappings", "schema", mapped, api.Schemas.Select(schema => schema.ComponentName).OfType<string>());
    }

    /// <summary>A client has no use for most schemas of another company's spec. A spec with no operations is there for its schemas.</summary>
    public bool PrunesSchemas(Api api) => askedToPrune is null ? prefersPruning && api.Operations.Any() : askedToPrune == "true";

    string ReadGenerate()
    {
        // None never gets here, since the targets hand over no such spec. It is listed for the message.
        var generate = reader.OneOf("Generate", "Server", "Client", "Both", "Models", "Endpoints", "None")
            ?? (HasAspNetCore ? "Server" : "Client");
        if (generate is "Server" or "Both" or "Endpoints" && !HasAspNetCore)
            reader.Report($"Generate=\"{generate}\" needs the package MultipartGen.AspNetCore. Add it, or use Generate=\"Client\".");
        return generate;
    }

    static string UsualNamespace(string root, string name)
    {
        var parts = root.Split(['.'], StringSplitOptions.RemoveEmptyEntries)
            .Select(part => Identifiers.IsValid(part) ? part : Identifiers.Type(part))
            .ToList();
        if (parts.LastOrDefault() != name)
            parts.Add(name);
        return string.Join(".", parts);
    }

    static bool IsNamespace(string text) => text.Split('.').All(Identifiers.IsValid);

    static bool IsMappedType(string text) => text.Split('/') is { Length: <= 2 } types && types.All(ExtensionReader.IsTypeName);

    static string FileKey(string path)
    {
        path = path.Replace('\\', '/');
        return path is ['.', '/', .. var rest] ? rest : path;
    }
}
