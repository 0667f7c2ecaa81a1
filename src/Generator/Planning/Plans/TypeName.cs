namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A generated type's name.</summary>
/// <param name="Name">The simple name.</param>
/// <param name="ExternalNamespace">Its namespace, if another spec generates it.</param>
internal sealed record TypeName(string Name, string? ExternalNamespace = null)
{
    public bool IsExternal => ExternalNamespace is not null;
}
