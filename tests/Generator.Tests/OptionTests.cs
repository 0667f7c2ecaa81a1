using static MultipartGen.Generator.Tests.Specs;

namespace MultipartGen.Generator.Tests;

public class OptionTests
{
    static readonly string Shop = With(
        "Pet: {properties: {name: {type: string}}}, Unused: {properties: {a: {type: string}}}",
        "/pets: {get: {operationId: listPets, tags: [pets], responses: {'200': {content: {application/json: {schema: {$ref: '#/components/schemas/Pet'}}}}}}, post: {operationId: addPet, tags: [pets, admin]}}, /ping: {get: {operationId: ping}}"
    );

    [Theory]
    [InlineData("IncludeTags", "pets", "ListPets AddPet")]
    [InlineData("ExcludeTags", "admin", "ListPets Ping")]
    [InlineData("IncludeOperations", "ping, addPet", "AddPet Ping")]
    [InlineData("ExcludeOperations", "ping", "ListPets AddPet")]
    public void Operations_can_be_picked(string option, string value, string expected)
    {
        var methods = Generate(Shop, (option, value)).Compiles().Compile().GetTypeByMetadataName("App.Shop.IShopApi")!.MemberNames;
        Assert.Equal(expected.Split(' ').Select(name => name + "Async"), methods);
    }

    [Theory]
    [InlineData("Server", "Models Operations Server Wire")]
    [InlineData("Client", "Models Operations Client Services Wire")]
    [InlineData("Models", "Models Wire")]
    public void Generate_picks_the_files(string generate, string files) =>
        Assert.Equal(
            files.Split(' '),
            Generate(Shop, ("Generate", generate)).Compiles().Sources.Select(source => Path.GetFileName(source.HintName).Split('.')[0])
        );

    [Fact]
    public void Unused_schemas_are_kept_unless_pruned()
    {
        Assert.Contains("record Unused", Generate(Shop).Text);
        Assert.DoesNotContain("record Unused", Generate(Shop, ("PruneSchemas", "true")).Compiles("static Pet Make() => new();").Text);
    }

    [Theory]
    [InlineData("Client", "2", "", false)]
    [InlineData("Client", "2", "false", true)]
    [InlineData("Client", "1", "", true)]
    [InlineData("Both", "2", "", true)]
    public void Client_of_the_second_edition_is_pruned_by_default(string generate, string edition, string prune, bool keepsUnused) =>
        Assert.Equal(keepsUnused, Generate(Shop, ("Generate", generate), ("Edition", edition), ("PruneSchemas", prune)).Text.Contains("record Unused"));

    [Fact]
    public void Spec_with_no_operations_is_not_pruned_by_default() =>
        Assert.Contains("record Lone", Generate(With("Lone: {properties: {a: {type: string}}}"), ("Generate", "Client"), ("Edition", "2")).Text);

    [Fact]
    public void Each_tag_can_have_an_interface() =>
        Generate(Shop, ("InterfacePerTag", "true"))
            .Compiles(
                "static (IShopPetsApi, IShopDefaultApi) Parts(ShopClient client) => (client, client); static object Call(IShopPetsApi pets) => pets.AddPetAsync(new());"
            );

    [Fact]
    public void Internal_visibility_leaves_no_public_type() =>
        Assert.DoesNotMatch("\npublic ", Generate(Shop, ("Visibility", "Internal"), ("EmbedSpec", "true")).Compiles().Text);

    [Fact]
    public void Extensions_rename_ignore_and_annotate()
    {
        var generation = Generate(
                With(
                    """
                    pet: {x-multipartgen-name: Animal, x-multipartgen-attributes: ['System.ComponentModel.Description("A pet")'], properties: {
                      nm: {type: string, x-multipartgen-name: Name}, secret: {type: string, x-multipartgen-ignore: true},
                      size: {type: integer, enum: [1, 5], x-enum-varnames: [Small, Large]}, mood: {enum: [h, s], x-enumNames: [Happy, Sad]}}}
                    """.ReplaceLineEndings(" ")
                )
            )
            .Compiles("static Animal Make() => new() { Name = \"Rex\", Size = AnimalSize.Large, Mood = AnimalMood.Sad };");
        Assert.DoesNotContain("Secret", generation.Text);
        Assert.Contains("[global::System.ComponentModel.Description(\"A pet\")]", generation.Text);
        Assert.Contains("Large = 5,", generation.Text);
    }

    [Fact]
    public void Schemas_and_formats_map_to_the_users_types() =>
        Generate(
                With(
                    "Span: {type: string}, Thing: {properties: {span: {$ref: '#/components/schemas/Span'}, link: {type: string, format: uri}, times: {items: {type: [string, 'null'], x-multipartgen-type: System.TimeOnly}}}}"
                ),
                ("TypeMappings", "Span=System.TimeSpan, format:uri=System.Uri")
            )
            .Compiles(
                "static (System.TimeSpan?, System.Uri?, IReadOnlyList<System.TimeOnly?>?) Parts(Thing thing) => (thing.Span, thing.Link, thing.Times);"
            );

    [Fact]
    public void Extensions_work_on_parameters_and_bodies()
    {
        var generation = Generate(
            With(
                paths: Post(
                    "multipart/form-data: {x-multipartgen-stream: true, schema: {properties: {scans: {items: {format: binary}}}}}",
                    "parameters: [{name: wait, in: query, x-multipartgen-type: System.TimeSpan}, {name: trace, in: header, x-multipartgen-ignore: true}],"
                )
            )
        );
        Assert.DoesNotContain(
            "Trace",
            generation
                .Compiles(
                    "static (System.TimeSpan?, IAsyncEnumerable<FilePart>) Parts(AddRequest request) => (request.Wait, request.Body.Files);"
                )
                .Text
        );
    }

    [Fact]
    public void Specs_share_the_models_of_a_file()
    {
        var common = TestFile.Spec(
            "/specs/common.yaml",
            "Money: {properties: {unit: {$ref: '#/Unit'}}}\nUnit: {enum: [eur, usd]}",
            ("Generate", "Models"),
            ("Namespace", "Shared")
        );
        var shop = File(
            With("Order: {properties: {total: {$ref: 'common.yaml#/Money'}, unit: {$ref: 'common.yaml#/Unit'}}}"),
            ("ExternalTypes", "common.yaml=Shared")
        );
        new Generation(common, shop).Compiles("static Order Make() => new() { Total = new Shared.Money(), Unit = Shared.Unit.Eur };");
    }

    [Fact]
    public void Split_spec_gives_the_output_of_a_whole_one()
    {
        const string Pet = "{required: [name], properties: {name: {type: string}, friend: {$ref: 'REF'}}}";
        var whole = Generate(With("Pet: " + Pet.Replace("REF", "#/components/schemas/Pet")));
        var split = new Generation(
            File(With("Pet: {$ref: 'my models/animal.yaml'}")),
            new TestFile("/specs/my models/animal.yaml", Pet.Replace("REF", "animal.yaml"))
        );
        Assert.Equal(whole.Text, split.Compiles().Text);
    }
}
