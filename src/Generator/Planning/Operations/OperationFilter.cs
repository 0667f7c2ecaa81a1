using MultipartGen.Generator.Planning.Options;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>What the options say of single operations: which are generated, and which stream.</summary>
internal sealed class OperationFilter
{
    readonly HashSet<string> streamed;
    readonly HashSet<string> included;
    readonly HashSet<string> excluded;
    readonly HashSet<string> includedTags;
    readonly HashSet<string> excludedTags;

    public OperationFilter(Settings settings, List<NamedOperation> all)
    {
        var ids = all.Select(named => named.Id);
        var tags = all.SelectMany(named => named.Operation.Tags).Distinct();
        streamed = settings.Listed("Stream", "operationId", ids);
        included = settings.Listed("IncludeOperations", "operationId", ids);
        excluded = settings.Listed("ExcludeOperations", "operationId", ids);
        includedTags = settings.Listed("IncludeTags", "tag", tags);
        excludedTags = settings.Listed("ExcludeTags", "tag", tags);
    }

    public bool Picks(NamedOperation named)
    {
        var operation = named.Operation;
        if (operation.Extensions.Ignore || excluded.Contains(named.Id) || operation.Tags.Any(excludedTags.Contains))
            return false;
        return included.Count + includedTags.Count == 0 || included.Contains(named.Id) || operation.Tags.Any(includedTags.Contains);
    }

    public bool Streams(NamedOperation named) => named.Operation.Extensions.Stream || streamed.Contains(named.Id);
}
