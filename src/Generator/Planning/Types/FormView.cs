using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>How one operation's form departs from what its schema would be anywhere else.</summary>
/// <param name="Site">Where the form stands.</param>
/// <param name="Member">The value of a member by its name on the wire, if it is not the usual one.</param>
/// <param name="StreamsFiles">Whether the files are one sequence, and have no properties.</param>
internal sealed record FormView(Site Site, Func<string, Shape, Site, ValuePlan?> Member, bool StreamsFiles);
