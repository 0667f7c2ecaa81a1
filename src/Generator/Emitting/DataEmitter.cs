using System.Globalization;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes the rules and the embedded spec. They are UTF-8 literals, since an assembly has room for only 16 MB of strings.</summary>
internal static class DataEmitter
{
    public static void WriteRules(SourceWriter source, ApiPlan api)
    {
        if (api.Rules.Count == 0)
            return;
        source.Gap();
        source.Summary("What the schemas ask beyond their types. A $ref is an index into this list.");
        using var type = source.Block($"internal static class {api.Names.Rules}");
        source.Line("public static readonly Lib::RuleSet All = new(\"\"\"");
        WriteJson(source, "[]", [.. api.Rules.Select(rule => rule.Text)], ");");
    }

    /// <summary>The rest of a raw literal that has been opened. JSON never has three quotes in a row, and this is ASCII with no line breaks.</summary>
    public static void WriteJson(SourceWriter source, string brackets, IReadOnlyList<string> items, string end)
    {
        source.Line("    " + brackets[0]);
        for (var index = 0; index < items.Count; index++)
            source.Verbatim($"            {items[index]}{(index < items.Count - 1 ? "," : "")}");
        source.Line("    " + brackets[1]);
        source.Line("    \"\"\"u8" + end);
    }

    /// <summary>
    /// Tables are read once, so hot reload would patch the methods that give them and go on serving the old spec.
    /// It cannot patch a constant, and so restarts the app when this one changes.
    /// </summary>
    public static void WriteFingerprint(SourceWriter source)
    {
        var hash = source.Hash().ToString("x16", CultureInfo.InvariantCulture);
        source.Gap();
        source.Line("// Makes dotnet watch restart the app when this file changes.");
        source.Line($"file static class __Fingerprint {{ const ulong Value = 0x{hash}; }}");
    }

    public static void WriteSpec(SourceWriter source, ApiPlan api)
    {
        source.Gap();
        source.Summary("The spec that this code was generated from.");
        using var type = source.Block($"{source.Visibility} static partial class {api.Names.Spec}");
        source.Summary("The text of the spec's main file.");
        source.Line("public static string Text => Files[0].Text;");
        source.Gap();
        using var files = source.Block("internal static (string Name, string Text)[] Files { get; } =", "];", "[");
        foreach (var file in api.Spec)
            source.Line($"({Code.Literal(file.Name)}, global::System.Text.Encoding.UTF8.GetString({Code.Literal(file.Text)}u8)),");
    }
}
