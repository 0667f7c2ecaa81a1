using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>The stage's entry. A plan is made even when there are errors, so that they are not buried under missing types.</summary>
internal static class Planner
{
    public static PlanResult Plan(DocumentSet documents, SpecOptions options, CancellationToken cancellationToken)
    {
        var problems = new ProblemList();
        var settings = new Settings(options, problems);
        if (ApiReader.Read(documents, allowsFragment: !settings.HasOperations, problems, cancellationToken) is not { } api)
            return new(null, problems.ToArray());
        settings.CheckKnown(
            "ExternalTypes",
            "referenced file",
            settings.ExternalTypes.Keys,
            api.Schemas.Select(schema => schema.File).Distinct()
        );
        settings.CheckKnown(
            "TypeMappings",
            "schema",
            settings.TypeMappings.Keys.Where(key => !key.StartsWith("format:", StringComparison.Ordinal)),
            api.Schemas.Select(schema => schema.ComponentName).OfType<string>()
        );

        var types = new TypePlanner(api, settings, problems, cancellationToken);
        var services = new ServicePlanner(api, types);
        // Components are named before any operation's types, so that no operation can take a name from them.
        foreach (var component in settings.PruneSchemas && settings.HasOperations ? [] : api.Components)
            types.Plan(component, new(types.Names.Stem(component), component));
        types.Drain();
        var planned = settings.HasOperations ? services.Plan(cancellationToken) : default;
        var plan = new ApiPlan(settings.Namespace, settings.Name, settings.Visibility)
        {
            Services = planned,
            Enums = types.Enums.ToEquatableArray(),
            EnumExtensions = EnumExtensions(types),
            Models = types.Objects.Models.ToEquatableArray(),
            Unions = types.Unions.Unions.ToEquatableArray(),
            Rules = types.Rules.Finish(),
            Credentials = Credentials(api, settings),
            Spec = settings.EmbedSpec ? Embedded(documents) : default,
            MapsSpec = settings.EmbedSpec && settings.HasAspNetCore,
        };
        return new(plan, problems.ToArray());
    }

    // The compiler compares every pair of overloads in a class, which takes seconds for thousands.
    static EquatableArray<EnumExtensionsPlan> EnumExtensions(TypePlanner types)
    {
        const int MostOverloads = 100;
        var name = types.Settings.Name + "Enums";
        return types
            .Enums.Select((plan, index) => (plan, index))
            .GroupBy(item => item.index / MostOverloads, item => item.plan)
            .Select(group => new EnumExtensionsPlan(group.Key == 0 ? name : types.Names.Own.Claim(name), group.ToEquatableArray()))
            .ToEquatableArray();
    }

    static EquatableArray<EmbeddedFile> Embedded(DocumentSet documents) =>
        documents
            .All.Select(document => new EmbeddedFile(
                document == documents.Main ? Path.GetFileName(document.Path) : DocumentSet.RelativePath(documents.Main, document),
                document.Text
            ))
            .ToEquatableArray();

    static EquatableArray<CredentialPlan> Credentials(Api api, Settings settings)
    {
        var schemes = api.SecuritySchemes.Where(scheme => scheme.Kind != CredentialKind.Certificate).ToList();
        var inherited = Reading.Words(
            "EditRequest CredentialFor MaxBodySize MaxFieldSize MaxFormSize MaxParts MaxPartHeaderSize MaxDepth MaxErrors MemoryThreshold TempDirectory RequireFieldsFirst"
        );
        var names = NameScope
            .OfRecord(inherited.Append(settings.Name + "ClientOptions"))
            .ClaimAll(schemes, scheme => Identifiers.Member(scheme.Name), (_, _) => null);
        return schemes
            .Select(
                (scheme, index) =>
                    new CredentialPlan(
                        names[index],
                        scheme.Name,
                        scheme.Description ?? $"The credential for the security scheme {scheme.Name}."
                    )
            )
            .ToEquatableArray();
    }
}
