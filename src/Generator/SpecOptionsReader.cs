using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MultipartGen.Generator;

/// <summary>Reads what MultipartGen.targets wrote about a file.</summary>
internal static class SpecOptionsReader
{
    const string MetadataPrefix = "build_metadata._OpenApiSpec.";

    static readonly string[] MetadataNames =
    [
        "Name",
        "Namespace",
        "Generate",
        "Stream",
        "IncludeTags",
        "ExcludeTags",
        "IncludeOperations",
        "ExcludeOperations",
        "InterfacePerTag",
        "PruneSchemas",
        "Visibility",
        "TypeMappings",
        "ExternalTypes",
        "EmbedSpec",
    ];

    /// <summary>The file's options, or null when nothing is to be generated from it.</summary>
    public static SpecOptions? Read(AdditionalText file, AnalyzerConfigOptionsProvider provider)
    {
        var item = provider.GetOptions(file);
        if (Get(item, MetadataPrefix + "IsSpec") != "true")
            return null;

        var metadata = MetadataNames
            .Select(name => new KeyValuePair<string, string>(name, Decode(Get(item, MetadataPrefix + name))))
            .Where(pair => pair.Value.Length > 0);
        return new SpecOptions(
            file.Path,
            RootNamespace: Get(provider.GlobalOptions, "build_property.RootNamespace"),
            HasAspNetCore: Get(provider.GlobalOptions, "build_property._MultipartGenHasAspNetCore") == "true",
            metadata.ToEquatableArray()
        );
    }

    static string Get(AnalyzerConfigOptions options, string key) => options.TryGetValue(key, out var value) ? value : "";

    // Values travel as base64, because an editorconfig file ends one at ';', '#' or a line break.
    static string Decode(string value)
    {
        var items = Encoding.UTF8.GetString(Convert.FromBase64String(value)).Split(',', ';', '\n');
        return string.Join(",", items.Select(item => item.Trim()).Where(item => item.Length > 0));
    }
}
