using Microsoft.CodeAnalysis;

namespace MultipartGen.Generator.Diagnostics;

/// <summary>Something to tell the user: where it is, what was found and what to do.</summary>
internal sealed record Problem(DiagnosticDescriptor Kind, Position At, string Message)
{
    /// <summary>Whether it is only information, whatever its kind.</summary>
    public bool IsNote { get; init; }
}
