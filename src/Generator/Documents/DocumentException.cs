using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.Documents;

/// <summary>Ends the parsing of a document, at an index of its text.</summary>
internal sealed class DocumentException(ProblemKind kind, int offset, string message) : Exception(message)
{
    public ProblemKind Kind { get; } = kind;

    public int Offset { get; } = offset;
}
