using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator;

/// <summary>All that is handed to the compiler for one spec.</summary>
internal sealed record EmittedSpec(EquatableArray<GeneratedFile> Files, EquatableArray<Problem> Problems);
