namespace MultipartGen.Core;

/// <summary>An <see cref="Optional{T}"/> that has been boxed.</summary>
interface IOptional
{
    bool IsSet { get; }

    object? Value { get; }
}
