using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>The members of a request that follow its parameters: the body, its media type, and the preferred type of the response.</summary>
internal static class RequestMembers
{
    public const string BodyName = "Body";

    public static List<MemberPlan> Of(Operation operation, List<BodyPlan> media, CasesPlan? cases, List<string> offered)
    {
        var first = operation.Parameters.Count;
        List<MemberPlan> members = [];
        if (operation.Body is { } body)
            members.Add(Body(body, cases is null ? media[0].Value : new(new UnionType(new TypeName(cases.Name))), first));
        // A case says its own media type, and so does a file.
        if (cases is null && media.Count > 1 && media.Exists(other => other.Format != BodyFormat.Binary))
        {
            var summary = $"The body's media type: {string.Join(", ", media.Select(other => other.MediaType))}. A client may leave it out.";
            members.Add(OptionalText("ContentType", first + RequestRow.ContentType, summary));
        }

        if (offered.Count > 1)
        {
            var summary = $"Which of {string.Join(", ", offered)} the caller prefers. On a server, null means that it accepts none.";
            members.Add(OptionalText("Accept", first + RequestRow.Accept, summary));
        }

        return members;
    }

    // A body that may be left out needs no second way to be null.
    static MemberPlan Body(RequestBody body, ValuePlan value, int first)
    {
        value = value with { Constant = null, Nullable = value.Nullable && body.Required };
        return MemberPlan.For(value, BodyName, first + RequestRow.Body, body.Required, new(body.Description ?? "The body."));
    }

    static MemberPlan OptionalText(string name, int slot, string summary) =>
        new(name, ScalarType.Text, slot, Presence.Nullable) { Preface = new(summary) };
}
