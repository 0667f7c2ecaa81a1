namespace MultipartGen.CompilerServices;

/// <summary>A generated object model. After its fields come a slot for additional properties and one for streamed files.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IModel<TSelf> : IRow<TSelf>
    where TSelf : IModel<TSelf>
{
    /// <summary>Says what the model's schema says. Called once.</summary>
    static abstract ObjectSchema Describe();
}
