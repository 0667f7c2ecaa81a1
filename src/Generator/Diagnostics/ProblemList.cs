using Microsoft.CodeAnalysis;
using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Diagnostics;

/// <summary>Collects problems in order, each once: a shared schema is visited from many places.</summary>
internal sealed class ProblemList
{
    readonly List<Problem> problems = [];
    readonly Dictionary<Problem, HashSet<object?>> foundIn = [];

    public Subjects Subjects { get; } = new();

    /// <summary>Whether the project has agreed, by its edition, to warnings that the first release did not give.</summary>
    public bool AllowsNewWarnings { get; set; }

    public void Add(DiagnosticDescriptor kind, Position at, string message) => Add(new(kind, at, message));

    /// <summary>Adds a warning about what once built cleanly. Warnings may be errors, so in the first edition it is only information.</summary>
    public void AddNewWarning(DiagnosticDescriptor kind, Position at, string message) =>
        Add(new(kind, at, message) { IsNote = !AllowsNewWarnings });

    public EquatableArray<Problem> ToArray() => problems.ToEquatableArray();

    /// <summary>Forgets the problems that were only ever found in what is not generated.</summary>
    public void LeaveOut(List<object> leftOut, IEnumerable<object> kept)
    {
        if (leftOut.Count == 0 || problems.Count == 0)
            return;
        var unused = Subjects.OnlyFor(leftOut, kept);
        foreach (
            var problem in problems.FindAll(problem => foundIn[problem].All(subject => subject is not null && unused.Contains(subject)))
        )
            foundIn.Remove(problem);
        problems.RemoveAll(problem => !foundIn.ContainsKey(problem));
    }

    void Add(Problem problem)
    {
        if (!foundIn.TryGetValue(problem, out var subjects))
        {
            foundIn[problem] = subjects = [];
            problems.Add(problem);
        }

        subjects.Add(Subjects.Current);
    }
}
