using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Plans;

/// <summary>The operations, the webhooks or the callbacks: an interface, its mapping and its client.</summary>
internal sealed record ServicePlan(string Interface, string? Summary)
{
    public EquatableArray<OperationPlan> Operations { get; init; }

    /// <summary>The interfaces that the operations are spread over, which <see cref="Interface"/> inherits.</summary>
    public EquatableArray<string> Parts { get; init; }
    public string? BaseClass { get; init; }
    public string? MapMethod { get; init; }
    public string? Client { get; init; }

    /// <summary>The class whose method registers the client as a service.</summary>
    public string? Registration { get; init; }
    public bool IsOutbound { get; init; }
    public string? Server { get; init; }
}
