namespace MultipartGen.Generator.Planning.Plans;

/// <summary>JSON of any shape.</summary>
internal sealed record AnyType : TypePlan
{
    public override Kind Kind => Kind.Any;

    public override bool IsStruct => true;

    public override bool IsEqualByReference => true;
}
