using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Naming;

/// <summary>
/// The members of the runtime's base classes that a spec's names yield to. The lists are closed: a name that was added would rename
/// what some spec gets today. A later member of such a class is hidden by a generated one instead.
/// </summary>
internal static class InheritedNames
{
    public static readonly HashSet<string> FilePart = Words.Set(
        "Name FileName RawFileName ContentType Length Headers OpenRead CopyToAsync SaveAsync ReadAllBytesAsync ReadAllTextAsync "
            + "Dispose FromPath FromBytes FromStream WithName WithHeader Owning"
    );

    public static readonly HashSet<string> ClientOptions = Words.Set(
        "EditRequest CredentialFor MaxBodySize MaxFieldSize MaxFormSize MaxParts MaxPartHeaderSize MaxDepth MaxErrors "
            + "MemoryThreshold TempDirectory RequireFieldsFirst"
    );
}
