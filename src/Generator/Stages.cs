using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;
using MultipartGen.Generator.Emitting;
using MultipartGen.Generator.Planning;

namespace MultipartGen.Generator;

/// <summary>Takes one spec through the stages. A failure becomes its error, and leaves the other specs alone.</summary>
internal static class Stages
{
    public static LoadedSpec Load(SpecOptions options, DocumentCatalog catalog, CancellationToken cancellationToken) =>
        Guard(
            options.Path,
            () => new LoadedSpec(options, DocumentSet.Load(catalog.Find(options.Path)!, catalog, cancellationToken), []),
            failure => new LoadedSpec(options, null, [failure])
        );

    public static PlannedSpec Plan(LoadedSpec spec, bool isLanguageSupported, CancellationToken cancellationToken)
    {
        var path = spec.Options.Path;
        if (spec.Documents is null)
            return new(path, null, spec.Problems);
        if (!isLanguageSupported)
        {
            return new(
                path,
                null,
                [
                    AtStart(
                        path,
                        Problems.OldLanguage,
                        "The generated code needs C# 12 or later. Remove LangVersion from the project, or set it to 12 or higher."
                    ),
                ]
            );
        }

        return Guard(
            path,
            () =>
            {
                var result = Planner.Plan(spec.Documents, spec.Options, cancellationToken);
                return new PlannedSpec(path, result.Api, result.Problems);
            },
            failure => new PlannedSpec(path, null, [failure])
        );
    }

    /// <summary>Gives the spec a folder for its files. Only this step sees the other specs, and only their names.</summary>
    public static PlannedSpec Place(PlannedSpec spec, IEnumerable<ApiIdentity> all)
    {
        if (spec.Identity is not { } self)
            return spec;

        var earlier = all.TakeWhile(other => other != self).ToList();
        if (earlier.Find(other => other.FullName == self.FullName) is not { } twin)
            return spec with { Folder = HintNames.Folder(self.FullName, earlier.Select(other => other.FullName)) };

        var clash = AtStart(
            spec.Path,
            Problems.SameName,
            $"This spec and '{twin.Path}' both generate '{self.FullName}'. Give one of them another Name or Namespace."
        );
        return new(spec.Path, null, [.. spec.Problems, clash]);
    }

    /// <summary>Notes the members that the user's parts of this spec's types declare.</summary>
    public static PlannedSpec YieldTo(PlannedSpec spec, IEnumerable<UserMember> all)
    {
        if (spec.Api is not { } api)
            return spec;
        var own = all.Where(member => member.Namespace == api.Namespace.Replace("@", "")).ToEquatableArray();
        return own.Count == 0 ? spec : spec with { Api = api with { UserMembers = own } };
    }

    public static EmittedSpec Emit(PlannedSpec spec, CancellationToken cancellationToken) =>
        Guard(
            spec.Path,
            () =>
                new EmittedSpec(
                    spec.Api is null ? [] : HintNames.Assign(spec.Folder, Emitter.Emit(spec.Api, cancellationToken)),
                    spec.Problems
                ),
            failure => new EmittedSpec([], [.. spec.Problems, failure])
        );

    // Left to the compiler, an exception is only a warning, followed by an error for every missing type.
    static T Guard<T>(string path, Func<T> stage, Func<Problem, T> fail)
    {
        try
        {
            return stage();
        }
        catch (InsufficientExecutionStackException)
        {
            return fail(
                AtStart(
                    path,
                    Problems.TooDeep,
                    "The spec's schemas or references are nested too deeply to follow. Shorten the longest chain."
                )
            );
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            var frames = (exception.StackTrace ?? "").Split('\n').Take(4).Select(frame => frame.Trim());
            return fail(
                AtStart(
                    path,
                    Problems.InternalError,
                    $"MultipartGen failed on this spec. Please report it as a bug. {exception.GetType().Name}: {exception.Message} {string.Join(" ", frames)}"
                )
            );
        }
    }

    static Problem AtStart(string path, ProblemKind kind, string message) => new(kind, new Position(path, 1, 1), message);
}
