using System.Runtime.CompilerServices;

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

    /// <summary>Passes over the current item and all after it, and counts them.</summary>
    protected static int SkipItems(ref Utf8JsonReader reader)
    {
        var count = 0;
        for (; reader.TokenType != JsonTokenType.EndArray; reader.Read())
        {
            reader.Skip();
            count++;
        }

        return count;
    }

    /// <summary>Untyped items share one document, since one for each would be ten times their size.</summary>
    protected static bool ReadUntyped(ref Utf8JsonReader reader, Field field, ref Slot slot, CodecContext context)
    {
        var start = reader;
        reader.Read();
        var count = SkipItems(ref reader);
        if (!CheckCount(field, count, context))
            return false;
        // Each item is a token at least, which may settle it with no second pass.
        var tokens = (long)count * Weights.Token;
        context.Keep(Weights.Document + (long)count * Unsafe.SizeOf<JsonElement>() + tokens);
        context.Keep(-tokens);
        var array = JsonText.Parse(AnyCodec.Take(ref start, context));
        var items = new JsonElement[count];
        var index = 0;
        foreach (var item in array.EnumerateArray())
            items[index++] = item;
        slot.Set(items);
        return true;
    }
}
