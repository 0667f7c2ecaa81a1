using Microsoft.CodeAnalysis;
using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.Documents;

/// <summary>Ends the parsing of a document, at an index of its text.</summary>
internal sealed class DocumentException(DiagnosticDescriptor kind, int offset, string message) : Exception(message)
{
    public DiagnosticDescriptor Kind { get; } = kind;

    public int Offset { get; } = offset;
}
