using Microsoft.CodeAnalysis;
using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Diagnostics;

/// <summary>Collects problems in order, each once: a shared schema is visited from many places.</summary>
internal sealed class ProblemList
{
    readonly List<Problem> problems = [];
    readonly HashSet<Problem> seen = [];

    public void Add(DiagnosticDescriptor kind, Position at, string message)
    {
        var problem = new Problem(kind, at, message);
        if (seen.Add(problem))
            problems.Add(problem);
    }

    public EquatableArray<Problem> ToArray() => problems.ToEquatableArray();
}
