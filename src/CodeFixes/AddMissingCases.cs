using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Formatting;
using Microsoft.CodeAnalysis.Simplification;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace MultipartGen.CodeFixes;

/// <summary>Gives a switch a branch for each case that the generator's analyzer found missing.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AddMissingCases : CodeFixProvider
{
    const string Title = "Add the missing cases";

    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("MPG0100", "MPG0101");

    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
            context.RegisterCodeFix(CodeAction.Create(Title, token => AddAsync(context.Document, diagnostic, token), Title), diagnostic);
        return Task.CompletedTask;
    }

    static async Task<Document> AddAsync(Document document, Diagnostic diagnostic, CancellationToken cancellationToken)
    {
        var root = (await document.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false))!;
        var choice = root.FindToken(diagnostic.Location.SourceSpan.Start).Parent!;
        var cases = diagnostic.Properties["Cases"]!.Split(' ').Select(name => TypePattern(TypeNamed(name)));
        SyntaxNode completed = choice is SwitchExpressionSyntax expression
            ? WithArms(expression, cases)
            : ((SwitchStatementSyntax)choice).AddSections([.. cases.Select(Section)]);
        return document.WithSyntaxRoot(root.ReplaceNode(choice, completed.WithAdditionalAnnotations(Formatter.Annotation)));
    }

    static SwitchExpressionSyntax WithArms(SwitchExpressionSyntax choice, IEnumerable<PatternSyntax> cases)
    {
        var items = choice.Arms.GetWithSeparators().ToList();
        var lineEnd = items.Count == 0 ? choice.OpenBraceToken.TrailingTrivia : items[items.Count - 1].GetTrailingTrivia();
        var comma = Token(default, SyntaxKind.CommaToken, TriviaList(lineEnd.Where(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia))));
        // A last arm with no comma gets one, before its comment and its line break.
        if (items.Count % 2 == 1)
        {
            items[items.Count - 1] = items[items.Count - 1].WithTrailingTrivia();
            items.Add(comma.WithTrailingTrivia(lineEnd));
        }

        foreach (var pattern in cases)
            items.AddRange([SwitchExpressionArm(pattern, ThrowExpression(NotImplemented())), comma]);
        return choice.WithArms(SeparatedList<SwitchExpressionArmSyntax>(items));
    }

    static SwitchSectionSyntax Section(PatternSyntax pattern) =>
        SwitchSection()
            .AddLabels(CasePatternSwitchLabel(pattern, Token(SyntaxKind.ColonToken)))
            .AddStatements(ThrowStatement(NotImplemented()));

    static ObjectCreationExpressionSyntax NotImplemented() =>
        ObjectCreationExpression(TypeNamed("global::System.NotImplementedException")).WithArgumentList(ArgumentList());

    static TypeSyntax TypeNamed(string fullName) => ParseTypeName(fullName).WithAdditionalAnnotations(Simplifier.Annotation);
}
