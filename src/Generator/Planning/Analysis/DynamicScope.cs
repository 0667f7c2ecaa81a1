using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>The dynamic anchors of the resources that a value has been led through, the outermost first.</summary>
internal sealed class DynamicScope(IReadOnlyList<Property> anchors)
{
    public static readonly DynamicScope Empty = new([]);

    public IReadOnlyList<Property> Anchors => anchors;

    public Schema? Find(string? name) => anchors.FirstOrDefault(anchor => anchor.Name == name)?.Schema;
}
