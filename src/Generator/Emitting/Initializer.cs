using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Emitting;

/// <summary>Builds a target-typed <c>new</c> with an object initializer. A setting that has its default is left out.</summary>
internal struct Initializer
{
    string? settings;

    /// <summary>The braces and what is in them, after a space, or nothing.</summary>
    public readonly string Braces => settings is null ? "" : $" {{ {settings} }}";

    public void Set(string property, string? expression)
    {
        if (expression is not null)
            settings = settings is null ? $"{property} = {expression}" : $"{settings}, {property} = {expression}";
    }

    public void Flag(string property, bool isOn)
    {
        if (isOn)
            Set(property, "true");
    }

    public void Text(string property, string? text)
    {
        if (text is not null)
            Set(property, Code.Literal(text));
    }

    public void Number(string property, long? number)
    {
        if (number is { } value)
            Set(property, Invariant.Text(value));
    }

    public readonly string New(string arguments = "") => settings is null ? $"new({arguments})" : $"new({arguments}) {{ {settings} }}";
}
