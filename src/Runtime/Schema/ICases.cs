namespace MultipartGen.CompilerServices;

/// <summary>A generated closed set of cases. A case's value is in the first slot; a response's status and headers follow.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ICases<TSelf>
    where TSelf : ICases<TSelf>
{
    /// <summary>Makes the case with this number.</summary>
    static abstract TSelf CreateCase(int index, Slots slots);
}
