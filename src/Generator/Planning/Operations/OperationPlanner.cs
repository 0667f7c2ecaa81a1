using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>Plans one operation's request and response.</summary>
internal sealed class OperationPlanner(TypePlanner types)
{
    readonly BodyPlanner bodies = new(types);
    readonly ParameterPlanner parameters = new(types);

    public OperationPlan Plan(Operation operation, string name, string id, string path, string interfaceName, bool stream)
    {
        var requestName = types.Names.Own.Claim(name + "Request", name + "OperationRequest");
        var responseName = types.Names.Own.Claim(name + "Response", name + "OperationResponse");
        var handling = new Handling(stream, operation.Extensions.Raw);
        var media = operation.Body is null ? [] : bodies.Plan(operation.Body.Contents, name + "Body", handling);
        var (response, responses, offered, streamsResponse) = PlanResponse(operation, name, responseName, stream);
        CheckHandling(operation, handling, media, streamsResponse);
        if (types.Settings.HasServer)
            RouteChecks.Report(operation, types);

        var cases = media.Select(body => body.Value.NullableType).Distinct().Count() > 1 ? BodyCases(name, media) : null;
        var extras = Extras(operation, media, cases, offered).ToList();
        var (members, fields) = parameters.Plan(
            operation.Parameters,
            name,
            [requestName, "Body", .. extras.Select(extra => extra.Name)],
            firstSlot: 0
        );
        ListSetting[] lists =
        [
            new("Parameters", fields),
            new("Body", media.Select(body => body.Expression).ToEquatableArray()),
            new("Responses", responses),
            new("Security", operation.Security.Select(Security).ToEquatableArray()),
        ];
        var settings = Code.Settings(
            operation.Tags.Count > 0 ? "Tags = " + Code.Literals(operation.Tags) : null,
            Code.Flag("BodyRequired", operation.Body?.Required == true),
            Code.Setting("BodyCases", cases is null ? null : $"Lib::Cases.Of<Api::{cases.Name}>()"),
            Code.Flag("IsOutbound", operation.Kind != OperationKind.Path)
        );
        var request = new RequestPlan(
            requestName,
            [.. members, .. extras],
            $"{Code.Literal(id)}, {Code.Literal(operation.Method)}, {Code.Literal(path)}",
            lists.Where(list => list.Items.Count > 0).ToEquatableArray(),
            settings
        );
        var preface = new Preface(
            operation.Summary,
            operation.Deprecated,
            operation.Extensions.Attributes.Select(Code.UserType).ToEquatableArray()
        );
        return new(name + "Async", interfaceName, $"{operation.Method} {path}", preface, request, response)
        {
            Body = cases,
            Server = operation.Server,
        };
    }

    static string Security(IReadOnlyList<Requirement> all) =>
        Code.List(
            all.Select(requirement =>
                $"new({Code.Literal(requirement.Scheme.Name)}, Lib::CredentialKind.{requirement.Scheme.Kind}, {Code.Literal(requirement.Scheme.Key)}, {Code.Literals(requirement.Scopes)})"
            )
        );

    void CheckHandling(Operation operation, Handling handling, List<Body> media, bool streamsResponse)
    {
        var isMultipart = media.Exists(body => body.Format == "Multipart");
        if (handling.Raw && !isMultipart)
            types.Problems.Add(
                Problems.NotStreamed,
                operation.At,
                "x-multipartgen-raw needs a multipart body, which this operation lacks. Remove it."
            );
        if (handling.Stream && !isMultipart && !streamsResponse && !media.Exists(body => body.HoldsResources))
            types.Problems.Add(
                Problems.NotStreamed,
                operation.At,
                "This operation has no files to stream. Remove x-multipartgen-stream, or its name from Stream."
            );
    }

    /// <summary>The members that follow the parameters: the body, its media type, and the preferred type of the response.</summary>
    static IEnumerable<MemberPlan> Extras(Operation operation, List<Body> media, CasesPlan? cases, List<string> offered)
    {
        var slot = operation.Parameters.Count;
        if (operation.Body is { } body)
        {
            var value = cases is null ? media[0].Value : new(Kind.Union, "Api::" + cases.Name, "");
            yield return (value with { Constant = null, Nullable = value.Nullable && body.Required }).Member(
                "Body",
                slot + RequestRow.Body,
                body.Required
            ) with
            {
                Preface = new(body.Description ?? "The body."),
            };
        }

        if (cases is null && media.Count > 1 && media.Exists(other => other.Format != "Binary"))
            yield return Value.Text.Member("ContentType", slot + RequestRow.ContentType, required: false) with
            {
                Preface = new(
                    $"The body's media type: {string.Join(", ", media.Select(other => other.MediaType))}. A client may leave it out."
                ),
            };
        if (offered.Count > 1)
            yield return Value.Text.Member("Accept", slot + RequestRow.Accept, required: false) with
            {
                Preface = new($"Which of {string.Join(", ", offered)} the caller prefers. On a server, null means that it accepts none."),
            };
    }

    CasesPlan BodyCases(string name, List<Body> media)
    {
        var typeName = types.Names.Own.Claim(name + "RequestBody");
        var names = NameScope
            .OfRecord([typeName, "Value"])
            .ClaimAll(media, body => MediaKinds.Word(body.MediaType), (body, _) => Identifiers.Member(body.MediaType));
        return new(
            typeName,
            new($"The body of {name}, by its media type."),
            media
                .Select((body, index) => new CasePlan(names[index], new(body.MediaType), [Parameter(body.Value, "Value")]))
                .ToEquatableArray()
        );
    }

    static MemberPlan Parameter(Value value, string name) => (value with { Constant = null }).Member(name, 0, required: true);

    (CasesPlan Plan, EquatableArray<string> Responses, List<string> Offered, bool Streams) PlanResponse(
        Operation operation,
        string name,
        string typeName,
        bool stream
    )
    {
        var scope = NameScope.OfRecord([typeName, "Body", "StatusCode", "Dispose"]);
        var statuses = operation.Responses.Select(response => scope.Claim(StatusNames.Of(response.Status))).ToList();
        var all = operation
            .Responses.SelectMany(
                (response, index) =>
                    bodies
                        .Plan(
                            response.Contents,
                            name + statuses[index] + "Body",
                            new(response.Stream || (stream && response.IsSuccess), false)
                        )
                        .Cast<Body?>()
                        .DefaultIfEmpty()
                        .Select(
                            (body, order) =>
                                (
                                    Response: response,
                                    Status: statuses[index],
                                    Body: body,
                                    Name: order == 0
                                        ? statuses[index]
                                        : scope.Claim(
                                            statuses[index] + MediaKinds.Word(body!.MediaType).TrimStart('_'),
                                            statuses[index] + Identifiers.Suffix(body.MediaType)
                                        )
                                )
                        )
            )
            .ToList();

        string[] reserved = [typeName, "Body", "StatusCode", "Dispose", .. all.Select(item => item.Name)];
        var (cases, responses) = (new List<CasePlan>(), new List<string>());
        foreach (var (response, status, body, caseName) in all)
        {
            var (headers, fields) = parameters.Plan(response.Headers, name + status, reserved, firstSlot: CaseRow.FirstHeader);
            MemberPlan?[] arguments =
            [
                response.Status < 100 ? new("StatusCode", "int", CaseRow.Status, "", "int") : null,
                body is null ? null : Parameter(body.Value, "Body"),
            ];
            cases.Add(new(caseName, new(response.Description), arguments.OfType<MemberPlan>().ToEquatableArray(), headers));
            responses.Add(
                Code.New(
                    Code.Number(response.Status) + (body is null ? "" : ", " + body.Expression),
                    fields.Count > 0 ? "Headers = " + Code.List(fields) : null
                )
            );
        }

        // As the runtime has it: the types of the successful responses, else of any.
        var withBodies = all.FindAll(item => item.Body is not null);
        var successes = withBodies.FindAll(item => item.Response.IsSuccess);
        var plan = new CasesPlan(typeName, new($"The responses of {name}."), cases.ToEquatableArray())
        {
            IsDisposable = withBodies.Exists(item => item.Body!.HoldsResources),
        };
        return (
            plan,
            responses.ToEquatableArray(),
            [.. (successes.Count > 0 ? successes : withBodies).Select(item => item.Body!.MediaType).Distinct()],
            plan.IsDisposable
        );
    }
}
