using System.ComponentModel;

namespace MultipartGen.CompilerServices;

/// <summary>How a security scheme's credential travels.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum CredentialKind
{
    /// <summary>In Authorization, after the word that is the requirement's key.</summary>
    Authorization,

    /// <summary>In a header.</summary>
    Header,

    /// <summary>In the query.</summary>
    Query,

    /// <summary>In a cookie.</summary>
    Cookie,

    /// <summary>In the TLS handshake.</summary>
    Certificate,
}
