using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;
using MultipartGen.Generator.Planning.Options;
using Location = Microsoft.CodeAnalysis.Location;

namespace MultipartGen.Generator;

/// <summary>Joins the stages to the compiler. The compilation is no input, so an ordinary edit to C# reruns nothing.</summary>
[Generator(LanguageNames.CSharp)]
internal sealed class OpenApiGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        WarmUp.StartOnce();

        // A Document lives as long as its file is unchanged, and with it what was parsed.
        var catalog = context
            .AdditionalTextsProvider.Select(
                static (file, _) => new Document(file.Path, cancellationToken => file.GetText(cancellationToken)?.ToString())
            )
            .WithTrackingName(StepNames.Documents)
            .Collect()
            .Select(static (documents, _) => new DocumentCatalog(documents));

        var specs = context
            .AdditionalTextsProvider.Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (input, _) => SpecOptionsReader.Read(input.Left, input.Right))
            .Collect()
            .SelectMany(static (options, _) => options.OfType<SpecOptions>().Distinct())
            .WithTrackingName(StepNames.Options);

        var isLanguageSupported = context.ParseOptionsProvider.Select(
            static (options, _) => options is CSharpParseOptions { LanguageVersion: >= LanguageVersion.CSharp12 }
        );

        var plans = specs
            .Combine(catalog)
            .Select(static (input, cancellationToken) => Stages.Load(input.Left, input.Right, cancellationToken))
            .WithTrackingName(StepNames.Load)
            .Combine(isLanguageSupported)
            .Select(static (input, cancellationToken) => Stages.Plan(input.Left, input.Right, cancellationToken))
            .WithTrackingName(StepNames.Plan);

        var identities = plans.Select(static (spec, _) => spec.Identity).Collect();

        var userMembers = context
            .SyntaxProvider.CreateSyntaxProvider(
                static (node, _) => UserMemberReader.IsCandidate(node),
                static (syntax, _) => UserMemberReader.Read(syntax.Node)
            )
            .Collect();

        var outputs = plans
            .Combine(identities)
            .Select(static (input, _) => Stages.Place(input.Left, input.Right.OfType<ApiIdentity>()))
            .Combine(userMembers)
            .Select(static (input, _) => Stages.YieldTo(input.Left, input.Right))
            .Select(static (spec, cancellationToken) => Stages.Emit(spec, cancellationToken))
            .WithTrackingName(StepNames.Emit);

        context.RegisterSourceOutput(outputs, static (output, spec) =>
        {
            foreach (var problem in spec.Problems)
                output.ReportDiagnostic(ToDiagnostic(problem));
            foreach (var file in spec.Files)
                output.AddSource(file.HintName, SourceText.From(file.Text, Encoding.UTF8, SourceHashAlgorithm.Sha256));
        });
    }

    static Diagnostic ToDiagnostic(Problem problem)
    {
        var (kind, at, message) = problem;
        var start = new LinePosition(Math.Max(at.Line - 1, 0), Math.Max(at.Column - 1, 0));
        var location = at.File is null ? Location.None : Location.Create(at.File, default, new LinePositionSpan(start, start));

        // MSBuild reads the compiler's output by line, so a spec's text must not start a new one.
        var oneLine = message.Replace("\r", "\\r").Replace("\n", "\\n");
        var severity = problem.IsNote ? DiagnosticSeverity.Info : kind.DefaultSeverity;
        return Diagnostic.Create(kind, location, severity, additionalLocations: null, properties: null, oneLine);
    }
}
