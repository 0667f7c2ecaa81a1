namespace MultipartGen;

/// <summary>A value that may be left out as well as be null. The default is left out.</summary>
/// <typeparam name="T">The value's type.</typeparam>
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Naming",
    "CA1716",
    Justification = "The word is reserved only in Visual Basic, and generated code is C#."
)]
public readonly record struct Optional<T> : IOptional
{
    /// <summary>Makes a value that is set, even if it is null.</summary>
    public Optional(T value)
    {
        IsSet = true;
        Value = value;
    }

    /// <summary>Whether the value was given.</summary>
    public bool IsSet { get; }

    /// <summary>The value, or the type's default when it was left out.</summary>
    public T? Value { get; }

    object? IOptional.Value => Value;

    /// <summary>Makes a value that is set, even if it is null.</summary>
    public static implicit operator Optional<T>(T value) => new(value);

    /// <inheritdoc/>
    public override string ToString() => IsSet ? Value?.ToString() ?? "null" : "unset";
}
