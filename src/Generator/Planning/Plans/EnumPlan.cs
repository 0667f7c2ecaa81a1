namespace MultipartGen.Generator.Planning.Plans;

/// <summary>The declaration of an enum.</summary>
internal sealed record EnumPlan(EnumType Type, Preface Preface)
{
    public string Name => Type.Name.Name;
}
