namespace MultipartGen.Schema;

/// <summary>A form whose parts have no schema.</summary>
sealed class PartsCodec(PartsKind kind) : BodyOnlyCodec
{
    public PartsKind Kind => kind;

    internal override string Expected => "a form";
}
