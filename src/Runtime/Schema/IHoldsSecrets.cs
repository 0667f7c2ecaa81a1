namespace MultipartGen.CompilerServices;

/// <summary>A case of a <see cref="ClosedSet"/> with values that are never printed.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IHoldsSecrets
{
    /// <summary>Whether the value in this slot is a password or a credential.</summary>
    bool IsSecret(int slot);
}
