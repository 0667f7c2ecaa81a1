using System.Collections;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace MultipartGen.Tests;

/// <summary>Describes a generated value as JSON, by reflection, so that no codec under test has a say in it.</summary>
public static class Seen
{
    const int LongestText = 1 << 16;

    public static async Task<JsonNode> OfAsync(object value) =>
        value switch
        {
            null => null,
            string or bool or int or long or float or double or decimal or JsonElement => JsonSerializer.SerializeToNode(value),
            Enum => $"enum:{value.ToString().ToLowerInvariant()}",
            Guid => $"uuid:{value}",
            Uri or Sku => $"text:{value}",
            DateOnly date => $"date:{date:O}",
            DateTimeOffset time => "time:" + time.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFzzz", CultureInfo.InvariantCulture),
            byte[] bytes => $"bytes:{Convert.ToHexStringLower(bytes)}",
            FilePart file => await FileAsync(file),
            IDictionary map => await MembersAsync(map.Keys.Cast<string>().Select(key => (key, map[key]))),
            IEnumerable items => await ItemsAsync(items.Cast<object>().ToAsyncEnumerable()),
            IAsyncEnumerable<object> items => await ItemsAsync(items),
            _ when value.GetType().Name == "Optional`1" => Get(value, "IsSet") is false
                ? null
                : await OfAsync(Get(value, "Value")) ?? "set:null",
            _ => await MembersAsync([("$type", value.GetType().Name), .. Properties(value)]),
        };

    /// <summary>Calls the request's operation, and asserts that the handler saw the very values that were sent.</summary>
    public static async Task ArrivesAsync(object client, object request)
    {
        var call = (Task)
            client
                .GetType()
                .GetMethods()
                .Single(method => method.GetParameters() is [var first, _] && first.ParameterType == request.GetType())
                .Invoke(client, [request, CancellationToken.None]);
        try
        {
            await call;
        }
        catch (ApiException refusal)
        {
            Assert.Fail($"{refusal.Message} {refusal.BodyStart}");
        }

        var (sent, seen) = (Portable(await OfAsync(request)), Portable(JsonNode.Parse((string)Get(Get(call, "Result"), "Body"))));
        Assert.True(JsonNode.DeepEquals(sent, seen), $"Sent {sent.ToJsonString()}\nSeen {seen.ToJsonString()}");
    }

    public static async Task AssertSameAsync(object expected, object actual) =>
        Assert.Equal(Portable(await OfAsync(expected)).ToJsonString(), Portable(await OfAsync(actual)).ToJsonString());

    /// <summary>Leaves out what only a receiver fills in.</summary>
    static JsonNode Portable(JsonNode node)
    {
        if (node is JsonObject members && members.ContainsKey("rawFileName"))
            _ = members.Remove("name") | members.Remove("live");
        if (node is JsonObject request && request.ContainsKey("Body"))
            _ = request.Remove("ContentType") | request.Remove("Accept");
        foreach (var child in (node as JsonObject)?.Select(member => member.Value) ?? node as JsonArray ?? Enumerable.Empty<JsonNode>())
            Portable(child);
        return node;
    }

    static object Get(object value, string property) => value.GetType().GetProperty(property).GetValue(value);

    static IEnumerable<(string, object)> Properties(object value) =>
        value
            .GetType()
            .GetProperties()
            .Where(property => property.DeclaringType != typeof(FilePart))
            .Select(property => (property.Name, Value: property.GetValue(value)))
            .Where(member => member is not ("AdditionalProperties", null or ICollection { Count: 0 }));

    static async Task<JsonObject> MembersAsync(IEnumerable<(string Name, object Value)> members)
    {
        var node = new JsonObject();
        foreach (var (name, value) in members)
            node[name] = await OfAsync(value);
        return node;
    }

    static async Task<JsonArray> ItemsAsync(IAsyncEnumerable<object> items)
    {
        var node = new JsonArray();
        await foreach (var item in items)
            node.Add(await OfAsync(item));
        return node;
    }

    static async Task<JsonObject> FileAsync(FilePart file)
    {
        var bytes = await file.ReadAllBytesAsync();
        return await MembersAsync([
            ("name", file.Name),
            ("fileName", file.FileName),
            ("rawFileName", file.RawFileName),
            ("contentType", file.ContentType),
            ("length", bytes.Length),
            ("live", file.Length is null),
            ("text", bytes.Length > LongestText ? null : Encoding.UTF8.GetString(bytes)),
            ("hash", System.Security.Cryptography.SHA256.HashData(bytes)),
            .. Properties(file),
        ]);
    }
}
