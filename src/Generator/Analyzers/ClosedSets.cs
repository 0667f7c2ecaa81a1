using Microsoft.CodeAnalysis;

namespace MultipartGen.Generator.Analyzers;

/// <summary>Knows the cases of a generated response, union or body.</summary>
internal static class ClosedSets
{
    /// <summary>The cases, or none for any other type. Only a nested class can reach such a type's constructor, so there are no more.</summary>
    public static List<INamedTypeSymbol> CasesOf(ITypeSymbol? type)
    {
        if (type is not INamedTypeSymbol { IsAbstract: true } set || !DerivesFromClosedSet(set))
            return [];
        if (set.InstanceConstructors.Any(constructor => constructor.DeclaredAccessibility != Accessibility.Private))
            return [];
        return [.. set.GetTypeMembers().Where(nested => SymbolEqualityComparer.Default.Equals(nested.BaseType, set))];
    }

    static bool DerivesFromClosedSet(INamedTypeSymbol type)
    {
        for (var parent = type.BaseType; parent is not null; parent = parent.BaseType)
        {
            if (parent.Name == "ClosedSet" && parent.ContainingNamespace.ToDisplayString() == "MultipartGen.CompilerServices")
                return true;
        }

        return false;
    }
}
