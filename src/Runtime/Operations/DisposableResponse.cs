namespace MultipartGen.CompilerServices;

/// <summary>The base of a generated response that can hold a download, and so a connection or a temp file.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1063", Justification = "Only sealed, generated cases derive from it.")]
public abstract class DisposableResponse : ClosedSet, IDisposable
{
    IDisposable? download;

    /// <summary>Makes the case with this number.</summary>
    protected DisposableResponse(int index, object? value)
        : base(index, value) { }

    /// <summary>Ends the download, if there is one.</summary>
    public void Dispose()
    {
        download?.Dispose();
        GC.SuppressFinalize(this);
    }

    internal void Own(IDisposable body) => download = body;
}
