namespace MultipartGen.CompilerServices;

/// <summary>A security scheme that an operation asks for.</summary>
/// <param name="Scheme">The scheme's name in the spec.</param>
/// <param name="Kind">How its credential travels.</param>
/// <param name="Key">The name of the header, parameter or cookie, or the word that Authorization begins with.</param>
/// <param name="Scopes">The scopes or roles that the caller must have.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record Requirement(string Scheme, CredentialKind Kind, string Key, string[] Scopes);
