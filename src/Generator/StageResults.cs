using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;
using MultipartGen.Generator.Planning;

namespace MultipartGen.Generator;

// Each is equal by value: the compiler skips a stage whose input equals that of its last run.

internal sealed record LoadedSpec(SpecOptions Options, DocumentSet? Documents, EquatableArray<Problem> Problems);

internal sealed record PlannedSpec(string Path, ApiPlan? Api, EquatableArray<Problem> Problems, string Folder = "")
{
    public ApiIdentity? Identity => Api is null ? null : new(Path, $"{Api.Namespace}.{Api.Name}");
}

internal sealed record ApiIdentity(string Path, string FullName);

internal sealed record EmittedSpec(EquatableArray<(string HintName, string Text)> Files, EquatableArray<Problem> Problems);
