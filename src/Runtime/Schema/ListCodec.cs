namespace MultipartGen.Schema;

/// <summary>An array. What does not depend on the items' C# type is here, for the form and XML binders.</summary>
abstract class ListCodec(Field items) : Codec
{
    public Field Items => items;

    internal override string Expected => "an array";

    public abstract int Count(in Slot list);

    public abstract Slot ItemAt(in Slot list, int index);

    public abstract Slot Create(ReadOnlySpan<Slot> values);

    internal override bool Accepts(JsonTokenType token) => token == JsonTokenType.StartArray;

    public static bool CheckCount(Field field, int count, CodecContext context) =>
        field.Limits is not { } limits || !context.Mode.Strict || limits.CheckCount(count, "items", context);
}
