using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Plans;

/// <summary>What the runtime is told of an operation.</summary>
internal sealed record OperationTable(string Id, string Method, string Path)
{
    public EquatableArray<string> Tags { get; init; }
    public EquatableArray<FieldPlan> Parameters { get; init; }
    public EquatableArray<BodyPlan> Body { get; init; }
    public bool BodyRequired { get; init; }

    /// <summary>One for each case of the response, in their order.</summary>
    public EquatableArray<ResponsePlan> Responses { get; init; }

    /// <summary>Alternatives, each of which lists what must all hold.</summary>
    public EquatableArray<EquatableArray<RequirementPlan>> Security { get; init; }
    public bool IsOutbound { get; init; }
}
