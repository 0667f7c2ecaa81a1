using System.Globalization;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Options;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>From the second edition on, lets an optional member of a request read as its default, so that it need not be nullable.</summary>
internal sealed class MemberDefaults
{
    readonly Edition edition;
    readonly Hierarchies hierarchies;
    readonly HashSet<Schema> requested = [];

    public MemberDefaults(Api api, Edition edition, Hierarchies hierarchies)
    {
        this.edition = edition;
        this.hierarchies = hierarchies;
        if (edition == Edition.First)
            return;
        var bodies = api.Operations.SelectMany(operation => (operation.Body?.Contents ?? []).Select(content => (operation, content)));
        var byPatch = bodies.ToLookup(body => IsPatch(body.operation, body.content), body => body.content);
        var parameters = api.Operations.SelectMany(operation => operation.Parameters).Select(parameter => parameter.Schema);
        requested = Subschemas.Reached(SchemasOf(byPatch[false]).Concat(parameters), Inside);
        // A patch gets no defaults, and its handler must see what was left out.
        requested.ExceptWith(Subschemas.Reached(SchemasOf(byPatch[true]), Inside));
    }

    public MemberPlan OfProperty(MemberPlan member, ValuePlan value, Shape shape, List<Schema> schemas) =>
        schemas.TrueForAll(requested.Contains) ? OfParameter(member, value, shape) : member;

    public MemberPlan OfParameter(MemberPlan member, ValuePlan value, Shape shape)
    {
        if (edition == Edition.First || member.Presence != Presence.Nullable || value.Default is not { } json)
            return member;
        if (value.Nullable || value.TakesNull || value.ReadOnly || shape.Parts.Any(MayRuleOutDefault))
            return member;
        return member with { Default = ConstantOf(value.Type, shape.Outermost(part => part.Default)!.Text, json.Text) };
    }

    // Only the runtime holds a default to these.
    static bool MayRuleOutDefault(Schema part) =>
        (part.Not ?? part.If ?? part.Contains) is not null
        || part.Required.Count > 0
        || Shapes.Choices(part).Any(choice => !choice.Branches.All(branch => branch.Enum is not null));

    /// <summary>Null for a default that C# has no short way to write.</summary>
    static ConstantPlan? ConstantOf(TypePlan type, string text, string json) =>
        type switch
        {
            CollectionType collection => json is "[]" or "{}" ? new EmptyConstant(collection) : null,
            ScalarType { Kind: Kind.Boolean or Kind.Number } scalar => new ScalarConstant(scalar.Primitive, json),
            ScalarType { Kind: Kind.Integer } scalar => new ScalarConstant(scalar.Primitive, Digits(json)),
            ScalarType { Primitive: Primitive.Uuid or Primitive.Date } scalar => new ScalarConstant(scalar.Primitive, text),
            _ => type.ConstantFor(text),
        };

    // To JSON Schema, 1.0 and 1e2 are integers.
    static string Digits(string json) =>
        decimal.Parse(json, NumberStyles.Float, CultureInfo.InvariantCulture).ToString("0", CultureInfo.InvariantCulture);

    static bool IsPatch(Operation operation, Content content) =>
        operation.Method == "PATCH" || MediaKinds.Essence(content.MediaType) == "application/merge-patch+json";

    static IEnumerable<Schema> SchemasOf(IEnumerable<Content> contents) =>
        contents.SelectMany(content => new[] { content.Schema, content.ItemSchema }).OfType<Schema>();

    IEnumerable<Schema> Inside(Schema schema)
    {
        var mapped = schema.Discriminator?.Mapping.Select(entry => entry.Schema) ?? [];
        return Subschemas.Of(schema).Concat(mapped).Concat(hierarchies.Family(schema));
    }
}
