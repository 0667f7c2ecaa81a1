using System.Runtime.CompilerServices;

namespace MultipartGen.CompilerServices;

/// <summary>The base of a generated response that can hold a download, and so a connection or a temp file.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract record DisposableResponse : IDisposable
{
    // Not a field, which would take part in the record's equality.
    static readonly ConditionalWeakTable<DisposableResponse, IDisposable> Owned = [];

    /// <summary>Ends the download, if there is one.</summary>
    public void Dispose()
    {
        if (Owned.TryGetValue(this, out var body))
            body.Dispose();
        GC.SuppressFinalize(this);
    }

    internal void Own(IDisposable body) => Owned.Add(this, body);
}
