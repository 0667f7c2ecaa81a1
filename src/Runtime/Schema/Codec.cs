namespace MultipartGen.CompilerServices;

/// <summary>Reads and writes the values of one C# type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Codec
{
    private protected Codec() { }

    /// <summary>Completes "Expected ...".</summary>
    internal abstract string Expected { get; }

    /// <summary>The type that describes the values to the API explorer.</summary>
    internal virtual Type DescribedType => typeof(JsonElement);

    /// <summary>Whether a value of this type can begin with the token.</summary>
    internal abstract bool Accepts(JsonTokenType token);

    /// <summary>Reads from the value's first token to its last, also when it fails, unless the context gives up.</summary>
    internal abstract bool ReadJson(ref Utf8JsonReader reader, Field field, ref Slot slot, CodecContext context);

    internal abstract void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context);

    private protected bool Mismatch(ref Utf8JsonReader reader, CodecContext context)
    {
        if (context.GivesUp)
            return false;
        context.Fail($"Expected {Expected}, but got {JsonText.Describe(ref reader)}.");
        reader.Skip();
        return false;
    }
}
