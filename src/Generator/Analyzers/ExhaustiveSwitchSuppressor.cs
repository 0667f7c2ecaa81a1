using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace MultipartGen.Generator.Analyzers;

/// <summary>The compiler cannot know that a set of cases is closed. This withdraws its warning from a switch that handles them all.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ExhaustiveSwitchSuppressor : DiagnosticSuppressor
{
    public const string NotExhaustive = "CS8509";

    const string Justification = "The switch handles every case, and there can be no other.";

    // The second is given in place of the first when some arm has a when clause.
    static readonly ImmutableArray<SuppressionDescriptor> Suppressions = ImmutableArray.Create(
        new SuppressionDescriptor("MPGS001", NotExhaustive, Justification),
        new SuppressionDescriptor("MPGS002", "CS8846", Justification)
    );

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions => Suppressions;

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var warning in context.ReportedDiagnostics)
        {
            if (IsExhaustive(warning, context))
                context.ReportSuppression(
                    Suppression.Create(Suppressions.First(kind => kind.SuppressedDiagnosticId == warning.Id), warning)
                );
        }
    }

    static bool IsExhaustive(Diagnostic warning, SuppressionAnalysisContext context)
    {
        var token = context.CancellationToken;
        if (warning.Location.SourceTree is not { } tree)
            return false;
        if (tree.GetRoot(token).FindToken(warning.Location.SourceSpan.Start).Parent is not SwitchExpressionSyntax syntax)
            return false;
        var model = context.GetSemanticModel(tree);
        if (model.GetOperation(syntax, token) is not ISwitchExpressionOperation choice)
            return false;

        // This warning also stands in for the one about null.
        var mayBeNull = model.GetTypeInfo(syntax.GoverningExpression, token).Nullability.FlowState == NullableFlowState.MaybeNull;
        if (mayBeNull && !choice.Arms.Any(arm => arm.Guard is null && PatternCoverage.MatchesNull(arm.Pattern)))
            return false;
        var coverage = new PatternCoverage(context.Compilation);
        var cases = ClosedSets.CasesOf(choice.Value.Type);
        return cases.Count > 0 && cases.TrueForAll(type => coverage.Of(choice, type) == Coverage.All);
    }
}
