namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A type of the framework that is sent as one JSON scalar.</summary>
/// <param name="Primitive">Which one.</param>
/// <param name="MayBeQuoted">Whether a number may also come as a string.</param>
internal sealed record ScalarType(Primitive Primitive, bool MayBeQuoted = false) : TypePlan
{
    public static readonly ScalarType Text = new(Primitive.String);

    public override Kind Kind =>
        Primitive switch
        {
            Primitive.Boolean => Kind.Boolean,
            Primitive.Int32 or Primitive.Int64 or Primitive.UInt64 => Kind.Integer,
            Primitive.Single or Primitive.Double or Primitive.Decimal => Kind.Number,
            _ => Kind.String,
        };

    public bool IsBytes => Primitive is Primitive.Bytes or Primitive.UrlSafeBytes;

    public override bool IsStruct => Primitive != Primitive.String && !IsBytes;

    public override bool IsEqualByReference => IsBytes;

    public override TypePlan Erased => new ScalarType(IsBytes ? Primitive.Bytes : Primitive);

    public override ConstantPlan? ConstantFor(string wire) => Primitive == Primitive.String ? new TextConstant(wire) : null;
}
