using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Operations;
using MultipartGen.Generator.Planning.Options;
using MultipartGen.Generator.Planning.Plans;
using MultipartGen.Generator.Planning.Types;

namespace MultipartGen.Generator.Planning;

/// <summary>Makes the planners of one spec, and gives each what it needs. No planner sees this class.</summary>
internal sealed class Planners
{
    readonly Shapes shapes = new();
    readonly ValuePlanner values;

    public Planners(Api api, Settings settings, ProblemList problems, CancellationToken cancellationToken)
    {
        var classifier = new Classifier(shapes);
        var hierarchies = new Hierarchies(api, shapes, classifier);
        var variants = new Variants(shapes, classifier, problems);
        var secrets = new Secrets(api);

        Scopes = new(isStable: settings.Edition >= Edition.Second, problems);
        Names = new(settings, api, Scopes);
        Declarations = new(cancellationToken);
        var impliedTags = new ImpliedTags(shapes, classifier, hierarchies);
        Rules = new(api, shapes, classifier, impliedTags);
        var namedTypes = new NamedTypes(shapes, classifier, Scopes, Names);
        var repeated = new RepeatedValues(shapes);
        var annotator = new Annotator(secrets, problems);
        var userTypes = new UserTypePlanner(settings.TypeMappings, shapes, Rules, problems);
        var scalars = new ScalarPlanner(new EnumPlanner(shapes, Scopes, namedTypes, Declarations, problems), Rules);
        var others = new OthersPlanner(shapes, new(settings.Edition, shapes, classifier, secrets, Rules, Plan), Plan, problems);
        var collections = new CollectionPlanner(shapes, classifier, Rules, others, Plan);
        var defaults = new MemberDefaults(api, settings.Edition, hierarchies);
        var layouts = new LayoutPlanner(shapes, hierarchies, secrets, Scopes, Names, repeated, others, defaults, Plan);
        var subtypes = new HierarchyPlanner(shapes, hierarchies, Names, Plan);
        var records = new RecordPlanner(shapes, hierarchies, namedTypes, Declarations, Rules, layouts, subtypes);
        var caseNames = new CaseNames(shapes, classifier, hierarchies, Scopes, Names);
        var tags = new UnionTags(shapes, classifier, hierarchies, impliedTags, problems);
        var unions = new UnionPlanner(variants, secrets, namedTypes, Declarations, Rules, caseNames, tags, Plan);
        values = new(classifier, hierarchies, repeated, Rules, annotator, userTypes, scalars, collections, records, unions, problems);

        var ambiguities = new AmbiguityChecks(shapes, classifier, problems);
        var encodings = new EncodingPlanner(shapes, classifier, variants, problems);
        var parameters = new ParameterPlanner(
            settings.Edition,
            shapes,
            secrets,
            Scopes,
            Names,
            Rules,
            defaults,
            Plan,
            collections,
            encodings,
            ambiguities,
            problems
        );
        var formFiles = new FormFiles(shapes, classifier, Rules);
        var files = new FilePlanner(
            settings.Edition,
            classifier,
            formFiles,
            Names,
            Declarations,
            annotator,
            collections,
            parameters,
            problems
        );
        var formTypes = new FormTypes(shapes, classifier, hierarchies, variants, Names, Rules, Plan, collections, records, unions, files);
        var positions = new Positions(shapes, classifier);
        var places = new FilePlaces(shapes, classifier, hierarchies, variants, formFiles);
        var obstacles = new StreamObstacles(settings.Edition, classifier, hierarchies, places);
        var forms = new FormPlanner(
            classifier,
            hierarchies,
            positions,
            formFiles,
            files,
            formTypes,
            collections,
            encodings,
            obstacles,
            problems
        );
        var sequences = new SequencePlanner(shapes, classifier, Rules, Plan);
        var bodies = new BodyPlanner(shapes, classifier, secrets, Scopes, Names, Plan, forms, sequences, ambiguities, problems);
        var responses = new ResponsePlanner(Scopes, bodies, parameters);
        var routeChecks = settings.HasServer ? new RouteChecks(shapes, classifier, problems) : null;
        var operations = new OperationPlanner(Scopes, Names, parameters, bodies, responses, routeChecks, problems);
        Services = new(api, settings, Scopes, Names, Declarations, operations, problems);
    }

    public NameScopes Scopes { get; }
    public TypeNames Names { get; }
    public Declarations Declarations { get; }
    public RuleBook Rules { get; }
    public ServicePlanner Services { get; }

    /// <summary>Plans named schemas, and all that they hold.</summary>
    public void PlanSchemas(IReadOnlyList<Schema> schemas)
    {
        foreach (var schema in Scopes.Order(schemas, Names.Stem).Select(index => schemas[index]))
            Plan(shapes.Of(schema), new(Names.Stem(schema), schema));
        Declarations.Drain();
    }

    ValuePlan Plan(Shape shape, Site site) => values.Plan(shape, site);
}
