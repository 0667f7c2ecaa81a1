namespace MultipartGen.Generator.Planning.Types;

/// <summary>A record's fields in the order of their slots, the inherited ones first.</summary>
internal sealed record Layout(List<LayoutEntry> Entries, Others Others)
{
    public const string OthersName = "AdditionalProperties";
    public const string FilesName = "Files";
}
