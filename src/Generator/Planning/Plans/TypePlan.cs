namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A type, and how its values travel.</summary>
internal abstract record TypePlan
{
    public abstract Kind Kind { get; }

    public virtual bool IsStruct => false;

    /// <summary>Whether two values with the same content differ to the type's own Equals, which a record must then make up for.</summary>
    public virtual bool IsEqualByReference => false;

    /// <summary>The type without how it travels. Two of these are equal when a program sees one type.</summary>
    public virtual TypePlan Erased => this;

    /// <summary>The constant that is sent as this string, if the type has one.</summary>
    public virtual ConstantPlan? ConstantFor(string wire) => null;
}
