using MultipartGen.Generator.Common;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Plans an operation's responses, with a case for each status and media type.</summary>
internal sealed class ResponsePlanner(NameScopes scopes, BodyPlanner bodies, ParameterPlanner parameters)
{
    const string BodyName = "Body";
    const string StatusName = "StatusCode";

    /// <summary>A response in one media type, or in none.</summary>
    /// <param name="Name">The name of its case.</param>
    /// <param name="Stem">What the inline types of all this response's cases are named after.</param>
    /// <param name="Response">The response.</param>
    /// <param name="Body">Its body.</param>
    sealed record Alternative(string Name, string Stem, Response Response, BodyPlan? Body);

    public PlannedResponses Plan(NamedOperation named, string typeName, string requestName, bool stream)
    {
        string[] own = [typeName, BodyName, StatusName, "Dispose"];
        var alternatives = Alternatives(named, scopes.OfRecord(own), stream);
        string[] reserved = [.. own, .. alternatives.Select(alternative => alternative.Name)];
        List<CasePlan> cases = [];
        List<ResponsePlan> table = [];
        foreach (var (name, stem, response, body) in alternatives)
        {
            var headers = parameters.Plan(response.Headers, stem, reserved, CaseRow.FirstHeader);
            cases.Add(new(name, new(response.Description), ParametersOf(response, body)) { Members = headers.Members });
            table.Add(new(response.Status, body, headers.Fields));
        }

        var plan = new CasesPlan(typeName, new($"The responses of {named.Name}."), cases.ToEquatableArray())
        {
            IsDisposable = alternatives.Exists(alternative => alternative.Body?.HoldsResources == true),
            Outcome = new(requestName, SuccessBody(alternatives)),
        };
        return new(plan, table.ToEquatableArray(), Offered(alternatives));
    }

    List<Alternative> Alternatives(NamedOperation named, NameScope scope, bool stream)
    {
        // Every status has its name before a media type adds to one.
        var responses = named.Operation.Responses;
        var statuses = responses.Select(response => scope.Claim(StatusNames.Of(response.Status))).ToList();
        List<Alternative> alternatives = [];
        for (var index = 0; index < responses.Count; index++)
        {
            var response = responses[index];
            var status = statuses[index];
            var stem = named.Name + status;
            var handling = new Handling(Stream: response.Stream || (stream && response.IsSuccess), Raw: false);
            var media = bodies.Plan(response.Contents, Site.OfBody(stem), handling);
            if (media.Count == 0)
                alternatives.Add(new(status, stem, response, null));
            var names = CaseNamesOf(media, status, scope);
            alternatives.AddRange(media.Select((body, position) => new Alternative(names[position], stem, response, body)));
        }

        return alternatives;
    }

    /// <summary>One media type has the name of the status, and each other adds a word to it.</summary>
    string[] CaseNamesOf(List<BodyPlan> media, string status, NameScope scope)
    {
        var names = new string[media.Count];
        var order = scopes.Order(media, body => (body.IsStrained ? "1" : "0") + MediaOrder.RankOf(body.MediaType)).ToList();
        foreach (var index in order)
            names[index] = index == order[0] ? status : ClaimFurther(scope, status, media[index].MediaType);
        return names;
    }

    static string ClaimFurther(NameScope scope, string status, string mediaType) =>
        scope.Claim(status + MediaKinds.Word(mediaType).TrimStart('_'), status + Identifiers.Suffix(mediaType));

    static EquatableArray<MemberPlan> ParametersOf(Response response, BodyPlan? body)
    {
        List<MemberPlan> members = [];
        if (!response.HasFixedStatus)
            members.Add(new(StatusName, new ScalarType(Primitive.Int32), CaseRow.Status));
        if (body is not null)
            members.Add(MemberPlan.OfCase(body.Value, BodyName));
        return members.ToEquatableArray();
    }

    /// <summary>As the runtime has it, the default response stands for the successes where the spec declares none.</summary>
    static MemberPlan? SuccessBody(List<Alternative> alternatives)
    {
        var successes = alternatives.FindAll(alternative => alternative.Response.IsSuccess);
        if (successes.Count == 0)
            successes = alternatives.FindAll(alternative => alternative.Response.Status == 0);
        var bodies = successes.Select(alternative => alternative.Body?.Value.Erased).Distinct().ToList();
        return bodies is [{ } shared] ? MemberPlan.OfCase(shared, BodyName) : null;
    }

    /// <summary>As the runtime has it: the types of the successful responses, else of any.</summary>
    static List<string> Offered(List<Alternative> alternatives)
    {
        var withBodies = alternatives.FindAll(alternative => alternative.Body is not null);
        var successes = withBodies.FindAll(alternative => alternative.Response.IsSuccess);
        return [.. (successes.Count > 0 ? successes : withBodies).Select(alternative => alternative.Body!.MediaType).Distinct()];
    }
}
