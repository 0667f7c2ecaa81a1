using Microsoft.CodeAnalysis;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;
using MultipartGen.Generator.Emitting;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning;
using MultipartGen.Generator.Planning.Options;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator;

/// <summary>
/// Takes one spec through the stages. A failure becomes its error, and leaves the other specs alone.
/// Each result is equal by value, since the compiler skips a stage whose input equals that of its last run.
/// </summary>
internal static class Stages
{
    const string OldLanguage = "The generated code needs C# 12 or later. Remove LangVersion from the project, or set it to 12 or higher.";
    const string TooDeep = "The spec's schemas or references are nested too deeply to follow. Shorten the longest chain.";

    public static LoadedSpec Load(SpecOptions options, DocumentCatalog catalog, CancellationToken cancellationToken) =>
        Guard(
            options.Path,
            () => new LoadedSpec(options, DocumentSet.Load(catalog.Find(options.Path)!, catalog, cancellationToken), []),
            failure => new LoadedSpec(options, null, [failure])
        );

    /// <summary>Reads and plans in one step, because what is read is a graph, which the compiler cannot compare.</summary>
    public static PlannedSpec Plan(LoadedSpec spec, bool isLanguageSupported, CancellationToken cancellationToken)
    {
        var path = spec.Options.Path;
        if (spec.Documents is not { } documents)
            return new(path, null, spec.Problems);
        if (!isLanguageSupported)
            return new(path, null, [AtStart(path, Problems.OldLanguage, OldLanguage)]);
        return Guard(path, () => ReadAndPlan(spec.Options, documents, cancellationToken), failure => new(path, null, [failure]));
    }

    /// <summary>Gives the spec a folder for its files. Only this step sees the other specs, and only their names.</summary>
    public static PlannedSpec Place(PlannedSpec spec, IEnumerable<ApiIdentity> all)
    {
        if (spec.Identity is not { } self)
            return spec;

        var earlier = all.TakeWhile(other => other != self).ToList();
        if (earlier.Find(other => other.FullName == self.FullName) is not { } twin)
            return spec with { Folder = HintNames.Folder(self.FullName, earlier.Select(other => other.FullName)) };

        var message = $"This spec and '{twin.Path}' both generate '{self.FullName}'. Give one of them another Name or Namespace.";
        return new(spec.Path, null, [.. spec.Problems, AtStart(spec.Path, Problems.SameName, message)]);
    }

    /// <summary>Notes the members that the user's parts of this spec's types declare.</summary>
    public static PlannedSpec YieldTo(PlannedSpec spec, IEnumerable<UserMember> all)
    {
        if (spec.Api is not { } api)
            return spec;
        var own = all.Where(member => member.Namespace is null || member.Namespace == api.Namespace).ToEquatableArray();
        return own.Count == 0 ? spec : spec with { Api = api with { UserMembers = own } };
    }

    public static EmittedSpec Emit(PlannedSpec spec, CancellationToken cancellationToken)
    {
        if (spec.Api is not { } api)
            return new([], spec.Problems);
        return Guard(
            spec.Path,
            () => new EmittedSpec(HintNames.Assign(spec.Folder, Emitter.Emit(api, cancellationToken)), spec.Problems),
            failure => new EmittedSpec([], [.. spec.Problems, failure])
        );
    }

    static PlannedSpec ReadAndPlan(SpecOptions options, DocumentSet documents, CancellationToken cancellationToken)
    {
        var problems = new ProblemList();
        var settings = new Settings(options, problems);
        problems.AllowsNewWarnings = settings.Edition >= Edition.Second;
        var api = ApiReader.Read(documents, allowsFragment: !settings.HasOperations, problems, cancellationToken);
        var plan = api is null ? null : Planner.Plan(api, settings, problems, cancellationToken);
        return new(options.Path, plan, problems.ToArray());
    }

    // Left to the compiler, an exception is only a warning, followed by an error for every missing type.
    static T Guard<T>(string path, Func<T> stage, Func<Problem, T> fail)
    {
        try
        {
            return stage();
        }
        catch (InsufficientExecutionStackException)
        {
            return fail(AtStart(path, Problems.TooDeep, TooDeep));
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            var frames = (exception.StackTrace ?? "").Split('\n').Take(4).Select(frame => frame.Trim());
            var cause = $"{exception.GetType().Name}: {exception.Message} {string.Join(" ", frames)}";
            return fail(AtStart(path, Problems.InternalError, "MultipartGen failed on this spec. Please report it as a bug. " + cause));
        }
    }

    static Problem AtStart(string path, DiagnosticDescriptor kind, string message) => new(kind, new Position(path, 1, 1), message);
}
