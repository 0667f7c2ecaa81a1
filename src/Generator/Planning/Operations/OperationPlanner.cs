using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;
using MultipartGen.Generator.Planning.Types;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Plans one operation from its parameters, bodies and responses.</summary>
internal sealed class OperationPlanner(
    NameScopes scopes,
    TypeNames names,
    ParameterPlanner parameters,
    BodyPlanner bodies,
    ResponsePlanner responses,
    RouteChecks? routeChecks,
    ProblemList problems
)
{
    public OperationPlan Plan(NamedOperation named, string interfaceName, bool stream)
    {
        var (operation, name, id, path) = named;
        var requestName = ClaimType(named, "Request", name + "OperationRequest");
        var responseName = ClaimType(named, "Response", name + "OperationResponse");
        var handling = new Handling(stream, operation.Extensions.Raw);
        var media = operation.Body is null ? [] : bodies.Plan(operation.Body.Contents, Site.OfBody(name), handling);
        var response = responses.Plan(named, responseName, requestName, stream);
        CheckHandling(operation, handling, media, response.Cases.IsDisposable);
        routeChecks?.Report(operation);

        var cases = BodyCases(named, media);
        var extras = RequestMembers.Of(operation, media, cases, response.Offered);
        string[] reserved = [requestName, RequestMembers.BodyName, .. extras.Select(extra => extra.Name)];
        var planned = parameters.Plan(operation.Parameters, name, reserved, firstSlot: 0, isRequest: true);
        var table = new OperationTable(id, operation.Method, path)
        {
            Tags = operation.Tags.ToEquatableArray(),
            Parameters = planned.Fields,
            Body = media.ToEquatableArray(),
            BodyRequired = operation.Body?.Required == true,
            Responses = response.Table,
            Security = operation.Security.Select(all => all.Select(RequirementOf).ToEquatableArray()).ToEquatableArray(),
            IsOutbound = operation.Kind != OperationKind.Path,
        };
        return new(name + "Async", interfaceName, new(requestName, [.. planned.Members, .. extras]), response.Cases, table)
        {
            Preface = new(operation.Summary, operation.Deprecated, operation.Extensions.Attributes.ToEquatableArray()),
            Body = cases,
            Server = operation.Server,
        };
    }

    string ClaimType(NamedOperation named, string word, string? alternative) =>
        names.Own.Claim(named.Name + word, alternative, () =>
            new("", named.Operation.At, [$"{named.Name}Operation{word}", Identifiers.Of(word, named.Name)])
        );

    static RequirementPlan RequirementOf(Requirement requirement) =>
        new(requirement.Scheme.Name, requirement.Scheme.Kind, requirement.Scheme.Key, requirement.Scopes.ToEquatableArray());

    void CheckHandling(Operation operation, Handling handling, List<BodyPlan> media, bool streamsResponse)
    {
        if (media.Exists(body => body.Format == BodyFormat.Multipart))
            return;
        if (handling.Raw)
            problems.Add(
                Problems.NotStreamed,
                operation.At,
                "x-multipartgen-raw needs a multipart body, which this operation lacks. Remove it."
            );
        if (handling.Stream && !streamsResponse && !media.Exists(body => body.HoldsResources))
            problems.Add(
                Problems.NotStreamed,
                operation.At,
                "This operation has no files to stream. Remove x-multipartgen-stream, or its name from Stream."
            );
    }

    /// <summary>A case for each media type, or null when they all have one type.</summary>
    CasesPlan? BodyCases(NamedOperation named, List<BodyPlan> media)
    {
        if (media.Count < 2 || media.TrueForAll(body => body.Value.Erased == media[0].Value.Erased))
            return null;
        var typeName = ClaimType(named, "RequestBody", alternative: null);
        var claimed = scopes
            .OfRecord([typeName, CaseNames.ValueName])
            .ClaimAll(
                media,
                body => MediaKinds.Word(body.MediaType),
                (body, _) => Identifiers.Member(body.MediaType),
                body => new(MediaOrder.RankOf(body.MediaType), named.Operation.At, [])
            );
        var cases = media.Select(
            (body, index) => new CasePlan(claimed[index], new(body.MediaType), [MemberPlan.OfCase(body.Value, CaseNames.ValueName)])
        );
        return new(typeName, new($"The body of {named.Name}, by its media type."), cases.ToEquatableArray());
    }
}
