using MultipartGen.Generator.Common;
using MultipartGen.Generator.Documents;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Tests;

public class PlanTests
{
    public static TheoryData<string> AllSpecs => [.. Repository.Specs()];

    [Theory]
    [MemberData(nameof(AllSpecs))]
    public void Two_plans_of_one_spec_are_equal(string spec)
    {
        var text = File.ReadAllText(Path.Combine(Repository.Root, spec));

        var first = Plan(text);
        var second = Plan(text);

        Assert.NotSame(first, second);
        Assert.Equal(first, second);
        Assert.Equal(first.GetHashCode(), second.GetHashCode());
    }

    [Fact]
    public void A_plan_holds_only_what_is_equal_by_value()
    {
        var plans = typeof(ApiPlan)
            .Assembly.GetTypes()
            .Where(type => type.Namespace == typeof(ApiPlan).Namespace && !type.IsNested)
            .ToList();
        var fields = plans
            .SelectMany(type => type.GetFields(System.Reflection.BindingFlags.NonPublic | System.Reflection.BindingFlags.Instance))
            .ToList();

        Assert.NotEmpty(fields);
        Assert.All(fields, field => Assert.True(IsValue(field.FieldType), $"{field.DeclaringType} holds a {field.FieldType}."));

        bool IsValue(Type type)
        {
            type = Nullable.GetUnderlyingType(type) ?? type;
            if (type.IsGenericType)
                return type.GetGenericTypeDefinition() == typeof(EquatableArray<>) && IsValue(type.GenericTypeArguments[0]);
            var isRecord = plans.Contains(type) && type.GetMethod("<Clone>$") is not null;
            return type.IsPrimitive || type.IsEnum || type == typeof(string) || isRecord;
        }
    }

    [Fact]
    public void A_plan_states_a_list_as_facts()
    {
        var plan = Plan(Specs.With("Box: {properties: {sizes: {type: array, maxItems: 10, items: {type: integer}}}}"));

        var expected = new ValuePlan(new CollectionType(Collection.List, new(new ScalarType(Primitive.Int64))))
        {
            Bounds = new() { MaxCount = 10 },
        };
        Assert.Equal(expected, Assert.Single(Assert.Single(plan.Models).Table.Fields).Value);
    }

    [Theory]
    [InlineData("1", "AddBodyRawPart")]
    [InlineData("2", "AddRawBodyPart")]
    public void A_part_is_named_for_its_operation_and_member_from_the_second_edition(string edition, string name)
    {
        const string Form =
            "multipart/form-data: {schema: {properties: {rawBody: {format: binary}}}, encoding: {rawBody: {headers: {X-Page: {schema: {type: integer}}}}}}";

        Specs
            .Generate(Specs.With(paths: Specs.Post(Form)), ("Edition", edition))
            .Compiles($"static {name}? File(AddBody body) => body.RawBody;");
    }

    static ApiPlan Plan(string text)
    {
        var document = new Document(Path.GetFullPath("/specs/shop.yaml"), _ => text);
        var loaded = Stages.Load(new(document.Path, "App", HasAspNetCore: true, [new("Generate", "Both")]), new([document]), default);
        return Stages.Plan(loaded, isLanguageSupported: true, default).Api!;
    }
}
