using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>An operation, and what it is known by.</summary>
/// <param name="Operation">The operation.</param>
/// <param name="Name">What its method and types are named after.</param>
/// <param name="Id">Its operationId, or where that is missing or repeated, its name.</param>
/// <param name="Path">Its path, which for a callback begins with its owner's name.</param>
internal sealed record NamedOperation(Operation Operation, string Name, string Id, string Path);
