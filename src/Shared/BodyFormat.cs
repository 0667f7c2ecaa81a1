using System.ComponentModel;

namespace MultipartGen.CompilerServices;

/// <summary>How the bytes of a body are laid out.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum BodyFormat
{
    /// <summary>One JSON value.</summary>
    Json,

    /// <summary>One XML document.</summary>
    Xml,

    /// <summary>The text of one scalar.</summary>
    Text,

    /// <summary>A file.</summary>
    Binary,

    /// <summary>Any multipart type.</summary>
    Multipart,

    /// <summary>A URL-encoded form.</summary>
    UrlEncoded,

    /// <summary>One JSON value a line.</summary>
    JsonLines,

    /// <summary>Server-sent events, each a model of its <c>event</c>, <c>data</c>, <c>id</c> and <c>retry</c>.</summary>
    Events,

    /// <summary>Server-sent events, of which the items are the <c>data</c>.</summary>
    EventData,
}
