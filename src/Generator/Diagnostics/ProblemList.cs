using Microsoft.CodeAnalysis;
using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Diagnostics;

/// <summary>Collects problems in order, each once: a shared schema is visited from many places.</summary>
internal sealed class ProblemList
{
    readonly List<Problem> problems = [];
    readonly HashSet<Problem> seen = [];

    /// <summary>Whether the project has agreed, by its edition, to warnings that the first release did not give.</summary>
    public bool AllowsNewWarnings { get; set; }

    public void Add(DiagnosticDescriptor kind, Position at, string message) => Add(new(kind, at, message));

    /// <summary>Adds a warning about what once built cleanly. Warnings may be errors, so in the first edition it is only information.</summary>
    public void AddNewWarning(DiagnosticDescriptor kind, Position at, string message) =>
        Add(new(kind, at, message) { IsNote = !AllowsNewWarnings });

    public EquatableArray<Problem> ToArray() => problems.ToEquatableArray();

    void Add(Problem problem)
    {
        if (seen.Add(problem))
            problems.Add(problem);
    }
}
