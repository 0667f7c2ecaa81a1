namespace MultipartGen.CompilerServices;

/// <summary>A generated request. After its parameters come slots for the body, its content type and the preferred response type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IRequest<TSelf> : IRow<TSelf>
    where TSelf : IRequest<TSelf>
{
    /// <summary>Says what the spec says of the operation. Called once.</summary>
    static abstract Operation Describe();
}
