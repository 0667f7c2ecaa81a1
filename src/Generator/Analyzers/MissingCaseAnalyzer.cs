using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.Analyzers;

/// <summary>Names the cases that a switch leaves out, which the compiler's own warning cannot.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class MissingCaseAnalyzer : DiagnosticAnalyzer
{
    /// <summary>The property in which the code fix finds the cases, by their full names and separated by spaces.</summary>
    const string CasesProperty = "Cases";

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Problems.MissingCase, Problems.SkippedCase);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(CheckExpression, OperationKind.SwitchExpression);
        context.RegisterOperationAction(CheckStatement, OperationKind.Switch);
    }

    static void CheckExpression(OperationAnalysisContext context)
    {
        var choice = (ISwitchExpressionOperation)context.Operation;
        var coverage = new PatternCoverage(context.Compilation);
        var missing = ClosedSets.CasesOf(choice.Value.Type).FindAll(type => coverage.Of(choice, type) == Coverage.None);
        if (missing.Count == 0 || choice.Syntax is not SwitchExpressionSyntax syntax)
            return;

        // A program that has turned the compiler's warning off builds cleanly, and must go on doing so.
        var isWarnedOf = choice
            .SemanticModel!.GetDiagnostics(syntax.Span, context.CancellationToken)
            .Any(found =>
                found is { Id: ExhaustiveSwitchSuppressor.NotExhaustive, Severity: >= DiagnosticSeverity.Warning, IsSuppressed: false }
            );
        Report(context, isWarnedOf ? Problems.MissingCase : Problems.SkippedCase, syntax.SwitchKeyword, missing);
    }

    static void CheckStatement(OperationAnalysisContext context)
    {
        var choice = (ISwitchOperation)context.Operation;
        var coverage = new PatternCoverage(context.Compilation);
        var missing = ClosedSets.CasesOf(choice.Value.Type).FindAll(type => coverage.Of(choice, type) == Coverage.None);
        if (missing.Count > 0 && choice.Syntax is SwitchStatementSyntax syntax)
            Report(context, Problems.SkippedCase, syntax.SwitchKeyword, missing);
    }

    static void Report(OperationAnalysisContext context, DiagnosticDescriptor kind, SyntaxToken keyword, List<INamedTypeSymbol> missing)
    {
        var names = string.Join(", ", missing.Select(type => $"{type.ContainingType.Name}.{type.Name}"));
        var fullNames = string.Join(" ", missing.Select(type => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)));
        var properties = ImmutableDictionary<string, string?>.Empty.Add(CasesProperty, fullNames);
        var message = $"The switch does not handle {names}. Add {(missing.Count == 1 ? "it" : "them")}.";
        context.ReportDiagnostic(Diagnostic.Create(kind, keyword.GetLocation(), properties, message));
    }
}
