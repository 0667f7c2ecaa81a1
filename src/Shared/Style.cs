using System.ComponentModel;

namespace MultipartGen.CompilerServices;

/// <summary>A parameter's or a form field's <c>style</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Style
{
    /// <summary>No style is given, so the content type decides.</summary>
    None,

    /// <summary><c>color=a,b</c></summary>
    Form,

    /// <summary><c>a,b</c></summary>
    Simple,

    /// <summary><c>.a,b</c></summary>
    Label,

    /// <summary><c>;color=a,b</c></summary>
    Matrix,

    /// <summary><c>color=a b</c></summary>
    SpaceDelimited,

    /// <summary><c>color=a|b</c></summary>
    PipeDelimited,

    /// <summary>Swagger 2.0's tab-separated values.</summary>
    TabDelimited,

    /// <summary><c>color[R]=1</c></summary>
    DeepObject,

    /// <summary>As <see cref="Form"/>, with no percent-encoding.</summary>
    Cookie,
}
