using MultipartGen.Generator.Documents;
using MultipartGen.Generator.Planning.Plans;
using static MultipartGen.Generator.Tests.Specs;

namespace MultipartGen.Generator.Tests.Stability;

public class StableNameTests
{
    const int Seeds = 400;

    [Theory]
    [InlineData("2", "false", false)]
    [InlineData("2", "true", false)]
    [InlineData("1", "false", true)]
    public void From_the_second_edition_an_insertion_changes_no_name_or_number_in_silence(string edition, string prune, bool changes)
    {
        List<string> silent = [];
        var unwarned = 0;
        for (var seed = 0; seed < Seeds; seed++)
        {
            var spec = new RandomSpec(seed);
            var before = Plan(spec.Text, edition, prune);
            spec.Insert();
            var after = Plan(spec.Text, edition, prune);
            if (Clashes(after).Except(Clashes(before)).Any())
                continue;
            unwarned++;
            silent.AddRange(Facts(before.Api!).Except(Facts(after.Api!)).Select(fact => $"seed {seed}: {fact}"));
        }

        Assert.InRange(unwarned, Seeds / 2, Seeds);
        Assert.True(changes == silent.Count > 0, string.Join('\n', silent.Take(10)));
    }

    [Fact]
    public void No_name_or_number_depends_on_the_specs_order()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var spec = new RandomSpec(seed);
            var lost = Facts(Plan(spec.Text, "2").Api!).Except(Facts(Plan(spec.Shuffled(), "2").Api!)).ToList();
            Assert.True(lost.Count == 0, $"seed {seed}: {string.Join('\n', lost)}\n{spec.Text}");
        }
    }

    [Fact]
    public void Specs_whose_names_clash_compile()
    {
        for (var seed = 0; seed < 12; seed++)
            Generate(new RandomSpec(seed).Text, ("Edition", "2")).Compiles();
    }

    [Theory]
    [InlineData("Verbosity: {anyOf: [{enum: [low, high]}, {type: 'null'}]}", "Verbosity.Low", false)]
    [InlineData("PetStatus: {enum: [a, b]}, Pet: {properties: {status: {enum: [c, d]}}}", "(PetStatus.A, StatusOfPet.C)", true)]
    [InlineData("Pet: {properties: {user_id: {}, userId: {}}}", "(new Pet().UserId, new Pet().UserUnderscoreId)", true)]
    [InlineData("Pet: {properties: {pet: {}}}", "new Pet().PetValue", false)]
    [InlineData("Size: {enum: [m, M]}", "(Size.M, Size.MLowercase)", true)]
    [InlineData(
        "Image: {oneOf: [{required: [url], properties: {url: {}}}, {properties: {id: {}}}]}",
        "(typeof(Image.WithUrl), typeof(Image.Object))",
        false
    )]
    public void A_clash_gets_a_name_from_its_context(string schemas, string use, bool isReported)
    {
        var generation = Generate(With(schemas), ("Edition", "2")).Compiles($"static object? Use() => {use};");

        Assert.Equal(isReported ? ["MPG0050"] : [], generation.Problems.Select(problem => problem.Id));
    }

    [Fact]
    public void Json_gets_the_name_of_the_status_wherever_it_stands()
    {
        const string Paths = "/a: {get: {responses: {'200': {content: {text/plain: {}, application/json: {schema: {type: integer}}}}}}}";

        Generate(With(paths: Paths), ("Edition", "2"))
            .Compiles("static object Use() => (new GetAResponse.Ok(1), new GetAResponse.OkText(\"\"));");
    }

    [Fact]
    public void Numbers_come_from_the_wire_values_and_travel_as_those()
    {
        // The hashes of "a" and "foobar" are FNV's published ones. "costarring" and "liquid" have the same.
        var generation = Generate(With("Word: {enum: [foobar, liquid, a, costarring]}"), ("Edition", "2"));

        var result = generation.Run(
            """
            const string Json = "[\"a\",\"foobar\",\"costarring\",\"liquid\",\"new\"]";
            var read = JsonSerializer.Deserialize<Word[]>(Json)!;
            var isRead = read is [Word.A, Word.Foobar, Word.Costarring, Word.Liquid, < 0];
            return ((int)Word.A, (int)Word.Foobar, Word.Liquid - Word.Costarring, isRead, JsonSerializer.Serialize(read) == Json);
            """
        );

        Assert.Equal((0x640c292c, 0x3f9cf968, 1, true, true), result);
        Assert.Equal("MPG0051", Assert.Single(generation.Problems).Id);
    }

    [Theory]
    [InlineData("1", "2")]
    [InlineData("2", "1")]
    public void A_spec_can_use_the_enum_of_another_edition(string theirs, string ours)
    {
        var common = TestFile.Spec("/specs/common.yaml", "Unit: {enum: [eur, usd]}", ("Generate", "Models"), ("Edition", theirs));
        var shop = File(
            With("Order: {properties: {unit: {$ref: 'common.yaml#/Unit'}}}"),
            ("ExternalTypes", "common.yaml=App.Common"),
            ("Edition", ours)
        );

        Assert.Equal(
            """{"unit":"usd"}""",
            new Generation(common, shop).Run("return JsonSerializer.Serialize(new Order { Unit = Common.Unit.Usd });")
        );
    }

    static PlannedSpec Plan(string text, string edition, string prune = "false")
    {
        var document = new Document(Path.GetFullPath("/specs/shop.json"), _ => text);
        var loaded = Stages.Load(
            new(document.Path, "App", HasAspNetCore: false, [new("Edition", edition), new("PruneSchemas", prune)]),
            new([document]),
            default
        );
        return Stages.Plan(loaded, isLanguageSupported: true, default);
    }

    static IEnumerable<string> Clashes(PlannedSpec spec) =>
        spec.Problems.Where(problem => problem.Kind.Id is "MPG0028" or "MPG0050" or "MPG0051").Select(problem => problem.Message);

    /// <summary>Each name and number that a program can use, with the description of what it stands for.</summary>
    static IEnumerable<string> Facts(ApiPlan api) =>
        [
            .. api.Enums.SelectMany(plan =>
                plan.Type.Members.Select(
                    (member, index) => $"{plan.Preface.Summary}: {plan.Name}.{member.Name} = {member.Number ?? index} is {member.Wire}"
                )
            ),
            .. api.Models.SelectMany(plan => Facts(plan.Name, plan.Members)),
            .. api.Unions.SelectMany(Facts),
            .. api.Services[0].Operations.SelectMany(Facts),
        ];

    static IEnumerable<string> Facts(OperationPlan plan) =>
        [
            $"{plan.Preface.Summary}: {plan.Method} {plan.Request.Name} {plan.Response.Name}",
            .. Facts(plan.Request.Name, plan.Request.Members),
            .. Facts(plan.Response),
        ];

    static IEnumerable<string> Facts(CasesPlan plan) =>
        plan.Cases.SelectMany(item => Facts($"{item.Preface.Summary}: {plan.Name}.{item.Name}", item.Parameters));

    static IEnumerable<string> Facts(string holder, IEnumerable<MemberPlan> members) =>
        members.Select(member => $"{holder}.{member.Name} is a {Emitting.TypeCode.Of(member)}");
}
