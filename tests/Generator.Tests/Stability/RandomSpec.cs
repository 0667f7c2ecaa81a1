using System.Text.Json.Nodes;

namespace MultipartGen.Generator.Tests.Stability;

/// <summary>A spec that grows at random. Its few words make names clash, and each thing in it has a description of its own to be known by.</summary>
sealed class RandomSpec
{
    static readonly string[] Words =
    [
        "pet",
        "status",
        "Pet",
        "PetStatus",
        "pet_status",
        "id",
        "add",
        "AddRequest",
        "AddBody",
        "owner",
        "tag",
        "kind",
    ];
    static readonly string[] Methods = ["get", "put", "post"];

    readonly Random random;
    readonly JsonObject schemas = [];
    readonly JsonObject paths = [];

    // Each adds one thing to some place of the spec.
    readonly List<Action> insertions = [];
    readonly HashSet<string> propertyNames = [];
    readonly bool isBuilt;
    int things;

    public RandomSpec(int seed)
    {
        random = new(seed);
        insertions.AddRange([AddComponent, AddComponent, AddOperation, AddOperation]);
        for (var count = 0; count < 4; count++)
            AddComponent();
        for (var count = 0; count < 8; count++)
            Insert();
        isBuilt = true;
    }

    public string Text => Root().ToJsonString();

    public void Insert() => Any(insertions)();

    /// <summary>The same spec with every mapping and list in another order.</summary>
    public string Shuffled() => Shuffle(Root())!.ToJsonString();

    JsonObject Root() =>
        new()
        {
            ["openapi"] = "3.1.0",
            ["paths"] = paths.DeepClone(),
            ["components"] = new JsonObject { ["schemas"] = schemas.DeepClone() },
        };

    JsonNode? Shuffle(JsonNode? node) =>
        node switch
        {
            JsonObject map => new JsonObject(
                map.OrderBy(_ => random.Next()).Select(pair => KeyValuePair.Create(pair.Key, Shuffle(pair.Value)))
            ),
            // The order of an allOf is part of what it says.
            JsonArray list when list.GetPropertyName() != "allOf" => new JsonArray([.. list.OrderBy(_ => random.Next()).Select(Shuffle)]),
            _ => node?.DeepClone(),
        };

    T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    string Word() => random.Next(2) == 0 ? Any(Words) : $"{Any(Words)}{(char)('A' + random.Next(26))}";

    JsonObject Thing(JsonObject content)
    {
        content["description"] = $"thing {++things}";
        return content;
    }

    void Put(JsonObject map, string key, Func<JsonNode> value)
    {
        if (map.ContainsKey(key))
            return;
        var made = value();
        map.Insert(random.Next(map.Count + 1), key, made);
    }

    void Put(JsonArray list, JsonNode item) => list.Insert(random.Next(list.Count + 1), item);

    void Grows(Action insert)
    {
        insert();
        insertions.Add(insert);
    }

    void AddComponent() => Put(schemas, Word(), () => random.Next(3) == 0 ? Schema(depth: 1) : Record(depth: 1));

    void AddOperation()
    {
        var path = "/" + Any(Words);
        Put(paths, path, () => new JsonObject { ["parameters"] = new JsonArray(Parameter("shared", "header")) });
        Put(paths[path]!.AsObject(), Any(Methods), Operation);
    }

    JsonObject Operation()
    {
        JsonArray parameters = [];
        var operation = Thing(
            new()
            {
                ["parameters"] = parameters,
                ["requestBody"] = Content(),
                ["responses"] = new JsonObject { ["200"] = Content() },
            }
        );
        if (random.Next(3) > 0)
            operation["operationId"] = Word();
        HashSet<string> names = [];
        Grows(() =>
        {
            var name = Word();
            if (names.Add(name))
                Put(parameters, Parameter(name, "query"));
        });
        return operation;
    }

    JsonObject Parameter(string name, string place) =>
        Thing(
            new()
            {
                ["name"] = name,
                ["in"] = place,
                ["schema"] = Enum(),
            }
        );

    JsonObject Content() =>
        new() { ["content"] = new JsonObject { ["application/json"] = new JsonObject { ["schema"] = Schema(depth: 1) } } };

    JsonObject Schema(int depth) =>
        random.Next(depth < 3 ? 8 : 2) switch
        {
            0 => Enum(),
            1 when Reference() is { } reference => Thing(reference),
            2 or 3 => Record(depth + 1),
            4 => Thing(new() { ["items"] = Schema(depth + 1) }),
            5 => Thing(new() { ["anyOf"] = new JsonArray(Enum(), new JsonObject { ["type"] = "null" }) }),
            6 => Union(depth + 1),
            7 when Reference() is { } parent => Thing(new() { ["allOf"] = new JsonArray(parent, Reference()) }),
            _ => Thing(new() { ["type"] = "integer" }),
        };

    JsonObject? Reference()
    {
        var records = schemas.Where(pair => pair.Value!["properties"] is not null).Select(pair => pair.Key).ToList();
        return records.Count == 0 ? null : new() { ["$ref"] = "#/components/schemas/" + Any(records) };
    }

    JsonObject Record(int depth)
    {
        JsonObject properties = [];
        Grows(() =>
        {
            // Through an allOf, a name that is in use could add a schema to a member, which changes that member itself.
            var name = Word();
            if (propertyNames.Add(name) || !isBuilt)
                Put(properties, name, () => Schema(depth));
        });
        return Thing(new() { ["properties"] = properties });
    }

    JsonObject Enum()
    {
        JsonArray values = ["first", "second"];
        Grows(() => Put(values, Word()));
        return Thing(new() { ["type"] = "string", ["enum"] = values });
    }

    JsonObject Union(int depth)
    {
        JsonArray branches = [Thing(new() { ["type"] = "integer" })];
        Grows(() =>
        {
            var member = $"member{++things}";
            Put(
                branches,
                Thing(
                    new()
                    {
                        ["required"] = new JsonArray(member),
                        ["properties"] = new JsonObject { [member] = Schema(depth) },
                    }
                )
            );
        });
        return Thing(new() { ["oneOf"] = branches });
    }
}
