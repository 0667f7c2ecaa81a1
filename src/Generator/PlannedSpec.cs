using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator;

/// <summary>A spec's plan, if there is anything to generate, and the folder of its files.</summary>
internal sealed record PlannedSpec(string Path, ApiPlan? Api, EquatableArray<Problem> Problems, string Folder = "")
{
    public ApiIdentity? Identity => Api is null ? null : new(Path, $"{Api.Namespace}.{Api.Names.Name}");
}
