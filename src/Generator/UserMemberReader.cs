using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator;

/// <summary>Finds, by syntax alone, the members of users' partial types that take the place of generated ones.</summary>
internal static class UserMemberReader
{
    // Only these names are looked for, so that other edits to C# rerun nothing.
    static readonly HashSet<string> Replaceable = ["PrintMembers", "Create"];

    public static bool IsCandidate(SyntaxNode node) =>
        NameOf(node) is { } name
        && Replaceable.Contains(name)
        && node.Parent is TypeDeclarationSyntax { Parent: BaseNamespaceDeclarationSyntax } type
        && type.Modifiers.Any(SyntaxKind.PartialKeyword);

    public static UserMember Read(SyntaxNode member)
    {
        var words = member
            .Ancestors()
            .OfType<BaseNamespaceDeclarationSyntax>()
            .Reverse()
            .SelectMany(space => space.Name.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)));
        var type = (TypeDeclarationSyntax)member.Parent!;
        return new(string.Join(".", words.Select(word => word.ValueText)), type.Identifier.ValueText, NameOf(member)!);
    }

    static string? NameOf(SyntaxNode node) =>
        node switch
        {
            MethodDeclarationSyntax { ExplicitInterfaceSpecifier: null } method => method.Identifier.ValueText,
            PropertyDeclarationSyntax { ExplicitInterfaceSpecifier: null } property => property.Identifier.ValueText,
            _ => null,
        };
}
