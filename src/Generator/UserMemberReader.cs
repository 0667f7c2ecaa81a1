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

    // A case's own member of such a name would hide its response's, so those count too.
    static readonly HashSet<string> OfResponses = ["StatusCode", "IsSuccess", "OrThrow"];

    public static bool IsCandidate(SyntaxNode node)
    {
        if (NameOf(node) is not { } name)
            return false;
        if (ExtendedType(node) is not null)
            return name == "OrThrow" || (name.StartsWith("Add", StringComparison.Ordinal) && name.EndsWith("Client", StringComparison.Ordinal));
        if (node.Parent is not TypeDeclarationSyntax type || !type.Modifiers.Any(SyntaxKind.PartialKeyword))
            return false;
        return OfResponses.Contains(name) || (Replaceable.Contains(name) && type.Parent is BaseNamespaceDeclarationSyntax);
    }

    public static UserMember Read(SyntaxNode member)
    {
        if (ExtendedType(member) is { } extended)
            return new(null, extended.GetLastToken().ValueText, NameOf(member)!);
        var words = member
            .Ancestors()
            .OfType<BaseNamespaceDeclarationSyntax>()
            .Reverse()
            .SelectMany(space => space.Name.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)));
        var outermost = member.Ancestors().OfType<TypeDeclarationSyntax>().Last();
        return new(string.Join(".", words.Select(word => word.ValueText)), outermost.Identifier.ValueText, NameOf(member)!);
    }

    static TypeSyntax? ExtendedType(SyntaxNode node) =>
        node is MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] } && first.Modifiers.Any(SyntaxKind.ThisKeyword)
            ? first.Type
            : null;

    static string? NameOf(SyntaxNode node) =>
        node switch
        {
            MethodDeclarationSyntax { ExplicitInterfaceSpecifier: null } method => method.Identifier.ValueText,
            PropertyDeclarationSyntax { ExplicitInterfaceSpecifier: null } property => property.Identifier.ValueText,
            _ => null,
        };
}
