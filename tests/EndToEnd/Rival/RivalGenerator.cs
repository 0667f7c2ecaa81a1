using Microsoft.CodeAnalysis;

namespace Rival;

/// <summary>Writes down which major versions of its libraries the compiler gave it.</summary>
[Generator]
public sealed class RivalGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context) => context.RegisterPostInitializationOutput(output => output.AddSource(
        "RivalVersions.cs",
        $"static class RivalVersions {{ public const string Text = \"{Describe<Microsoft.OpenApi.OpenApiInfo>()}, {Describe<SharpYaml.YamlException>()}\"; }}"));

    static string Describe<T>() => $"{typeof(T).Assembly.GetName().Name} {typeof(T).Assembly.GetName().Version.Major}";
}
