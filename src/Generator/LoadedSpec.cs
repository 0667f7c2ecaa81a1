using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;
using MultipartGen.Generator.Planning.Options;

namespace MultipartGen.Generator;

/// <summary>A spec's files, parsed. There are none after a failure.</summary>
internal sealed record LoadedSpec(SpecOptions Options, DocumentSet? Documents, EquatableArray<Problem> Problems);
