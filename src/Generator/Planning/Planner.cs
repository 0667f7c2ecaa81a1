using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Operations;
using MultipartGen.Generator.Planning.Options;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning;

/// <summary>The stage's entry. A plan is made even when there are errors, so that they are not buried under missing types.</summary>
internal static class Planner
{
    // The compiler compares every pair of overloads in a class, which takes seconds for thousands.
    const int MostOverloads = 100;

    public static ApiPlan Plan(Api api, Settings settings, ProblemList problems, CancellationToken cancellationToken)
    {
        settings.CheckAgainst(api);
        Idioms.Rewrite(api, settings.Edition);
        var planners = new Planners(api, settings, problems, cancellationToken);
        var declarations = planners.Declarations;
        var operations = OperationNames.Of(api.Operations, planners.Scopes, problems);

        EquatableArray<ServicePlan> services = [];
        if (settings.HasOperations)
        {
            var filter = new OperationFilter(settings, operations);
            LeaveOutProblems(api, settings, operations.ToLookup(filter.Picks, named => named.Operation.Subject), problems);
            // Components are named before any operation's types, so that no operation can take a name from them.
            planners.PlanSchemas(settings.PrunesSchemas(api) ? [] : api.Components);
            services = planners.Services.Plan(operations, filter, cancellationToken);
        }
        else
        {
            planners.PlanSchemas(api.Components);
            // A shared schema in another file may be named only by an operation.
            planners.PlanSchemas([.. api.Schemas.Where(schema => schema is { ComponentName: not null, File.Length: > 0 })]);
        }

        return new(settings.Namespace, settings.Names, settings.IsInternal)
        {
            Services = services,
            DeclaresTypes = settings.DeclaresTypes,
            Enums = declarations.Enums.ToEquatableArray(),
            EnumExtensions = EnumExtensions(declarations.Enums, settings.Names.Enums, planners.Names.Own),
            Models = declarations.Models.ToEquatableArray(),
            Unions = declarations.Unions.ToEquatableArray(),
            Rules = planners.Rules.Finish(),
            Credentials = Credentials(api, settings.Names, planners.Scopes),
            Spec = settings.EmbedSpec ? api.Files.Select(file => new EmbeddedFile(file.Name, file.Text)).ToEquatableArray() : [],
            MapsSpec = settings.EmbedSpec && settings.HasAspNetCore,
        };
    }

    static void LeaveOutProblems(Api api, Settings settings, ILookup<bool, object> byPicked, ProblemList problems)
    {
        if (settings.PrunesSchemas(api))
            problems.LeaveOut([.. byPicked[false], .. api.Components], byPicked[true]);
        else
            problems.LeaveOut([.. byPicked[false]], byPicked[true].Concat(api.Components));
    }

    static EquatableArray<EnumExtensionsPlan> EnumExtensions(List<EnumPlan> enums, string name, NameScope scope)
    {
        List<EnumExtensionsPlan> classes = [];
        for (var first = 0; first < enums.Count; first += MostOverloads)
            classes.Add(new(first == 0 ? name : scope.Claim(name), enums.Skip(first).Take(MostOverloads).ToEquatableArray()));
        return classes.ToEquatableArray();
    }

    static EquatableArray<CredentialPlan> Credentials(Api api, ApiNames names, NameScopes scopes)
    {
        // A certificate is the HTTP handler's to send.
        var schemes = api.SecuritySchemes.Where(scheme => scheme.Kind != CredentialKind.Certificate).ToList();
        var claimed = scopes
            .OfRecord([.. InheritedNames.ClientOptions, names.ClientOptions])
            .ClaimAll(
                schemes,
                scheme => Identifiers.Member(scheme.Name),
                (_, _) => null,
                scheme => Claimant.OfText(scheme.Name, scheme.At)
            );
        return schemes.Select((scheme, index) => new CredentialPlan(claimed[index], scheme.Name, SummaryOf(scheme))).ToEquatableArray();
    }

    static string SummaryOf(SecurityScheme scheme) => scheme.Description ?? $"The credential for the security scheme {scheme.Name}.";
}
