using System.Globalization;
using System.Text.Json.Nodes;
using SharpYaml;
using SharpYaml.Serialization;

namespace MultipartGen.Tests;

/// <summary>
/// One entry of a file in Cases: a request, and what the handler must see (<c>binds</c>, or <c>body</c> for the body alone),
/// or the <c>status</c>, the keys of <c>errors</c> and a word that the refusal <c>says</c>.
/// </summary>
sealed class WireCase(string suite, JsonObject entry)
{
    static readonly string[] Keys = ["name", "request", "headers", "wire", "parts", "json", "raw", "type", "charset", .. Expectations];

    static readonly string[] PartKeys = ["filename", "type", "headers", "charset", "repeat", "times"];

    readonly JsonObject entry = Checked(entry);

    public static Dictionary<(string Suite, string Name), WireCase> All { get; } =
        Directory
            .GetFiles(Path.Combine(AppContext.BaseDirectory, "Cases"))
            .SelectMany(path => Load(path).Select(entry => new WireCase(Path.GetFileNameWithoutExtension(path), entry.AsObject())))
            .ToDictionary(wireCase => wireCase.Key);

    public string Request => ((string)entry["request"]).Replace(" /", $" /{suite}/", StringComparison.Ordinal);

    public string[] Headers => [.. Lines(entry["headers"])];

    public Body Body =>
        entry["wire"] is { } name ? Body.Recorded((string)name)
        : entry["parts"] is JsonArray parts ? Body.Form(parts.Select(part => Part(part.AsArray())))
        : entry["json"] is { } json ? Body.Json(json.ToJsonString())
        : entry["raw"] is { } raw ? new(Encode((string)raw, entry["charset"]), (string)entry["type"])
        : null;

    static string[] Expectations => ["binds", "body", "status", "errors", "says"];

    (string, string) Key => (suite, (string)entry["name"]);

    public void Judge(Answer answer)
    {
        answer.Is((int?)(decimal?)entry["status"] ?? (entry.ContainsKey("errors") ? 400 : 200), (string)entry["says"] ?? "");
        if (answer.Status is 404 or 405)
            return;
        if (answer.Status != 200)
            Assert.Equal((answer.Status, "application/problem+json"), ((int)answer.Json["status"], answer.Headers["Content-Type"]));
        else if (entry["binds"] is { } binds)
            AssertHolds(binds, answer.Json, "");
        else
            AssertHolds(entry["body"], answer.Json[nameof(Body)], "body");
        if (entry["errors"] is JsonArray keys)
            Assert.Equal(keys.Select(key => (string)key).Order(StringComparer.Ordinal), answer.ErrorKeys);
    }

    /// <summary>A misspelt key would leave its expectation unchecked.</summary>
    static JsonObject Checked(JsonObject entry)
    {
        var partOptions = (entry["parts"] as JsonArray ?? []).Select(part => part.AsArray().ElementAtOrDefault(2)).OfType<JsonObject>();
        var unknown = KeysOf(entry).Except(Keys).Concat(partOptions.SelectMany(KeysOf).Except(PartKeys)).FirstOrDefault();
        if (unknown is not null)
            throw new InvalidDataException($"The case '{entry["name"]}' has the unknown key '{unknown}'.");
        if (!KeysOf(entry).Intersect(Expectations).Any())
            throw new InvalidDataException($"The case '{entry["name"]}' expects nothing.");
        return entry;
    }

    static IEnumerable<string> KeysOf(JsonObject members) => members.Select(member => member.Key);

    /// <summary>Compares the members that the case names, whatever the case and punctuation of their names.</summary>
    static void AssertHolds(JsonNode expected, JsonNode actual, string path)
    {
        if (expected is JsonObject members && actual is JsonObject seen)
        {
            foreach (var (name, value) in members)
                AssertHolds(value, seen[name] ?? seen.FirstOrDefault(member => Plain(member.Key) == Plain(name)).Value, $"{path}.{name}");
        }
        else if (expected is JsonArray items && actual is JsonArray seenItems && items.Count == seenItems.Count)
        {
            for (var index = 0; index < items.Count; index++)
                AssertHolds(items[index], seenItems[index], $"{path}[{index}]");
        }
        else if (expected?.ToJsonString() != actual?.ToJsonString())
        {
            Assert.Fail($"Expected {path} to be {expected?.ToJsonString() ?? "null"}, but it is {actual?.ToJsonString() ?? "null"}.");
        }
    }

    static string Plain(string name) =>
        string.Concat(name.Where(letter => char.IsLetterOrDigit(letter) || letter == '$')).ToUpperInvariant();

    static IEnumerable<string> Lines(JsonNode headers) => headers?.AsObject().Select(header => $"{header.Key}: {header.Value}") ?? [];

    static byte[] Part(JsonArray part)
    {
        var options = part.ElementAtOrDefault(2) ?? new JsonObject();
        var content = Body.Repeat(Encode(part[1].ToString(), options["charset"]), (int)((decimal?)options["repeat"] ?? 1));
        var headers = Lines(options["headers"]).Concat(options["type"] is { } type ? [$"Content-Type: {type}"] : []);
        return Body.Repeat(
            Body.Part((string)part[0], content, (string)options["filename"], headers),
            (int)((decimal?)options["times"] ?? 1)
        );
    }

    static byte[] Encode(string text, JsonNode charset) =>
        (string)charset switch
        {
            null => Encoding.UTF8.GetBytes(text),
            "utf-8-sig" => Encoding.UTF8.GetBytes('\uFEFF' + text),
            "utf-16" => Encoding.Unicode.GetBytes('\uFEFF' + text),
            "utf-16-be" => Encoding.BigEndianUnicode.GetBytes(text),
            "latin-1" => Encoding.Latin1.GetBytes(text),
            "cp1251" => CodePagesEncodingProvider.Instance.GetEncoding(1251).GetBytes(text),
            var name => CodePagesEncodingProvider.Instance.GetEncoding(name).GetBytes(text),
        };

    static JsonArray Load(string path)
    {
        var yaml = new YamlStream();
        yaml.Load(new StringReader(File.ReadAllText(path)));
        return ToJson(yaml.Documents[0].RootNode).AsArray();
    }

    static JsonNode ToJson(YamlNode node) =>
        node switch
        {
            YamlMappingNode map => new JsonObject(
                map.Children.Select(member => KeyValuePair.Create(member.Key.ToString(), ToJson(member.Value)))
            ),
            YamlSequenceNode items => new JsonArray([.. items.Select(ToJson)]),
            YamlScalarNode { Style: ScalarStyle.Plain, Value: "null" or "true" or "false" } word => JsonNode.Parse(word.Value),
            YamlScalarNode { Style: ScalarStyle.Plain } text
                when decimal.TryParse(text.Value, CultureInfo.InvariantCulture, out var number) => number,
            _ => node.ToString(),
        };
}
