using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Plans;

/// <summary>What stands above a declaration. The attributes are the user's own text.</summary>
internal sealed record Preface(string? Summary, bool Obsolete = false, EquatableArray<string> Attributes = default)
{
    public static readonly Preface None = new(Summary: null);
}
