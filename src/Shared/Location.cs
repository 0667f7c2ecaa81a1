using System.ComponentModel;

namespace MultipartGen.CompilerServices;

/// <summary>Where a parameter travels.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Location
{
    /// <summary>In a header.</summary>
    Header,

    /// <summary>In the path.</summary>
    Path,

    /// <summary>In the query.</summary>
    Query,

    /// <summary>In a cookie.</summary>
    Cookie,

    /// <summary>As the whole query string.</summary>
    QueryString,
}
