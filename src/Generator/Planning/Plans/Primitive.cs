namespace MultipartGen.Generator.Planning.Plans;

/// <summary>The runtime's scalar codecs.</summary>
internal enum Primitive
{
    Boolean,
    Int32,
    Int64,
    UInt64,
    Single,
    Double,
    Decimal,
    String,
    Uuid,
    Date,
    DateTime,
    Bytes,
    UrlSafeBytes,
}
