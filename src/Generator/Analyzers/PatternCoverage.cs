using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MultipartGen.Generator.Analyzers;

/// <summary>Tells how much of a case a switch handles. Where it cannot tell, the answer is <see cref="Coverage.Some"/>.</summary>
internal sealed class PatternCoverage(Compilation compilation)
{
    public Coverage Of(ISwitchExpressionOperation choice, ITypeSymbol type) =>
        choice.Arms.Select(arm => Guarded(arm.Pattern, arm.Guard, type)).DefaultIfEmpty().Max();

    public Coverage Of(ISwitchOperation choice, ITypeSymbol type) =>
        choice.Cases.SelectMany(section => section.Clauses).Select(clause => Of(clause, type)).DefaultIfEmpty().Max();

    public static bool MatchesNull(IPatternOperation pattern) =>
        pattern switch
        {
            IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true } => true,
            IConstantPatternOperation constant => IsNull(constant),
            INegatedPatternOperation negated => !MatchesNull(negated.Pattern),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.Or } either => MatchesNull(either.LeftPattern)
                || MatchesNull(either.RightPattern),
            IBinaryPatternOperation both => MatchesNull(both.LeftPattern) && MatchesNull(both.RightPattern),
            _ => false,
        };

    static bool IsNull(IConstantPatternOperation pattern) => pattern.Value.ConstantValue is { HasValue: true, Value: null };

    static Coverage Least(Coverage one, Coverage other) => one < other ? one : other;

    static Coverage Most(Coverage one, Coverage other) => one > other ? one : other;

    Coverage Of(ICaseClauseOperation clause, ITypeSymbol type) =>
        clause switch
        {
            IDefaultCaseClauseOperation => Coverage.All,
            IPatternCaseClauseOperation pattern => Guarded(pattern.Pattern, pattern.Guard, type),
            _ => Coverage.None,
        };

    Coverage Guarded(IPatternOperation pattern, IOperation? guard, ITypeSymbol type) =>
        Least(Of(pattern, type), guard is null ? Coverage.All : Coverage.Some);

    Coverage Of(IPatternOperation pattern, ITypeSymbol type) =>
        pattern switch
        {
            IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true } => Coverage.All,
            IDeclarationPatternOperation declaration => OfTypeTest(declaration.MatchedType, type),
            ITypePatternOperation test => OfTypeTest(test.MatchedType, type),
            IRecursivePatternOperation parts => Least(
                OfTypeTest(parts.MatchedType, type),
                MatchesAnyParts(parts) ? Coverage.All : Coverage.Some
            ),
            IConstantPatternOperation constant when IsNull(constant) => Coverage.None,
            INegatedPatternOperation negated => (Coverage)(Coverage.All - Of(negated.Pattern, type)),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.Or } either => Most(
                Of(either.LeftPattern, type),
                Of(either.RightPattern, type)
            ),
            IBinaryPatternOperation both => Least(Of(both.LeftPattern, type), Of(both.RightPattern, type)),
            _ => Coverage.Some,
        };

    Coverage OfTypeTest(ITypeSymbol? tested, ITypeSymbol type)
    {
        if (tested is null)
            return Coverage.Some;
        if (compilation.ClassifyCommonConversion(type, tested) is { IsIdentity: true } or { IsImplicit: true, IsReference: true })
            return Coverage.All;
        return type is { IsSealed: true, IsReferenceType: true } ? Coverage.None : Coverage.Some;
    }

    bool MatchesAnyParts(IRecursivePatternOperation pattern)
    {
        var parameters = (pattern.DeconstructSymbol as IMethodSymbol)
            ?.Parameters.Where(parameter => parameter.RefKind == RefKind.Out)
            .ToList();
        for (var index = 0; index < pattern.DeconstructionSubpatterns.Length; index++)
        {
            if (!MatchesAny(pattern.DeconstructionSubpatterns[index], parameters?.ElementAtOrDefault(index)?.Type))
                return false;
        }

        return pattern.PropertySubpatterns.All(part =>
            MatchesAny(part.Pattern, (part.Member as IPropertyReferenceOperation)?.Property.Type)
        );
    }

    bool MatchesAny(IPatternOperation pattern, ITypeSymbol? type)
    {
        if (type is null || Of(pattern, type) != Coverage.All)
            return false;
        return type.NullableAnnotation != NullableAnnotation.Annotated || MatchesNull(pattern);
    }
}
