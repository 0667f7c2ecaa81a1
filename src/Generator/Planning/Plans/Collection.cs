namespace MultipartGen.Generator.Planning.Plans;

internal enum Collection
{
    List,
    Map,

    /// <summary>Items that arrive one by one.</summary>
    Sequence,
}
