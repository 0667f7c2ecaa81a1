namespace MultipartGen.CompilerServices;

/// <summary>The wire values of one spec's string enums.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IEnumValues
{
    /// <summary>A JSON object with an array for each enum, under the name of its type. Called once.</summary>
    static abstract ReadOnlySpan<byte> Describe();
}
