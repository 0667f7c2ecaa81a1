using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.Planning.Options;

namespace MultipartGen.Generator;

/// <summary>Reads what MultipartGen.targets wrote about a file.</summary>
internal static class SpecOptionsReader
{
    /// <summary>The file's options, or null when nothing is to be generated from it.</summary>
    public static SpecOptions? Read(AdditionalText file, AnalyzerConfigOptionsProvider provider)
    {
        var options = Get(provider.GetOptions(file), "build_metadata._OpenApiSpec.Options");
        if (options.Length == 0)
            return null;

        var metadata = Decode(options)
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Select(entry => entry.Split(':'))
            .Select(pair => new KeyValuePair<string, string>(pair[0], JoinItems(Decode(pair[1]))))
            .Where(pair => pair.Value.Length > 0);
        return new SpecOptions(
            file.Path,
            RootNamespace: Get(provider.GlobalOptions, "build_property.RootNamespace"),
            HasAspNetCore: Get(provider.GlobalOptions, "build_property._MultipartGenHasAspNetCore") == "true",
            metadata.ToEquatableArray()
        )
        {
            HasHttpFactory = Get(provider.GlobalOptions, "build_property._MultipartGenHasHttpFactory") == "true",
        };
    }

    static string Get(AnalyzerConfigOptions options, string key) => options.TryGetValue(key, out var value) ? value : "";

    // Values travel as base64, because an editorconfig file ends one at ';', '#' or a line break.
    static string Decode(string value) => Encoding.UTF8.GetString(Convert.FromBase64String(value));

    static string JoinItems(string list) =>
        string.Join(",", list.Split(',', ';', '\n').Select(item => item.Trim()).Where(item => item.Length > 0));
}
