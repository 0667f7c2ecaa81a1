namespace MultipartGen.Generator.Planning.Plans;

/// <summary>An operation's method, and the types that it takes and gives.</summary>
internal sealed record OperationPlan(string Method, string Interface, RequestPlan Request, CasesPlan Response, OperationTable Table)
{
    public Preface Preface { get; init; } = Preface.None;

    /// <summary>The cases of a body whose media types differ in type.</summary>
    public CasesPlan? Body { get; init; }

    /// <summary>The order of its route among those that could tie with it.</summary>
    public int Order { get; init; }
    public string? Server { get; init; }
}
