using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace MultipartGen.Core;

/// <summary>
/// Gives a problem document the shape of the spec's own error schema. It keeps the problem's members where the schema allows them,
/// and fills those of the schema's whose names say what they hold. It invents no other value.
/// </summary>
sealed class DeclaredError(BindingException fault)
{
    const int DeepestNesting = 4;

    /// <summary>Null when the schema asks for something that a refusal does not know.</summary>
    public byte[]? Shape(byte[] problem, Field declared)
    {
        if (Parse(problem) is not JsonObject document)
            return null;
        JsonNode? shaped = declared.Codec switch
        {
            ObjectCodec model => Fill(document, model, new(fault.Message, null), 0),
            ListCodec list => Items(list, 0),
            _ => document,
        };
        return Fits(shaped, declared) ? Serialize(shaped) : null;
    }

    // An app's own problem writer may write anything.
    static JsonNode? Parse(byte[] problem)
    {
        try
        {
            return JsonNode.Parse(problem);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    static byte[] Serialize(JsonNode? node)
    {
        using var json = new ByteBuffer();
        using (var writer = new Utf8JsonWriter(json, Problems.WriterOptions))
        {
            if (node is null)
                writer.WriteNullValue();
            else
                node.WriteTo(writer);
        }

        return json.Span.ToArray();
    }

    static bool Fits(JsonNode? node, Field field)
    {
        Slot unused = default;
        using var context = CodecContext.Rent(new(BodySettings.Default, Direction.Response, Strict: true, FillsDefaults: false));
        return JsonText.Read(Serialize(node), field, ref unused, context);
    }

    JsonObject Fill(JsonObject document, ObjectCodec model, Subject subject, int depth)
    {
        var fields = model.Schema.Fields;
        foreach (var (name, value) in document.ToList())
        {
            var index = fields.IndexOf(name);
            var isAllowed = index >= 0 ? Fits(value, fields.All[index]) : !model.Schema.Closed && Fits(value, model.Others.Values);
            if (!isAllowed)
                document.Remove(name);
        }

        foreach (var field in fields.All.Where(field => !field.WriteOnly && !document.ContainsKey(field.Name)))
        {
            var value = Candidates(field, subject, depth).FirstOrDefault(candidate => Fits(candidate, field));
            if (value is not null || field is { Required: true, Nullable: true })
                document[field.Name] = value;
        }

        return document;
    }

    IEnumerable<JsonNode> Candidates(Field field, Subject subject, int depth)
    {
        var word = string.Concat(field.Name.Where(char.IsLetter)).ToUpperInvariant();
        if (field.Scalar is { } scalar)
            return scalar.OnlyValue is { } only && field.Required ? [only] : Scalars(word, subject);
        if (depth == DeepestNesting)
            return [];
        var isAboutErrors = word is "ERROR" or "ERRORS" or "DETAIL" or "DETAILS" or "MESSAGES" or "VIOLATIONS";
        return field.Codec switch
        {
            ListCodec list when isAboutErrors && subject.Path is null => [Items(list, depth + 1)],
            ListCodec when word is "LOC" or "PATH" && subject.Path is not null => [new JsonArray(JsonValue.Create(subject.Path))],
            ListCodec when field.Required => [new JsonArray()],
            ObjectCodec model when field.Required || word is "ERROR" => [Fill([], model, subject, depth + 1)],
            _ => [],
        };
    }

    JsonNode[] Scalars(string word, Subject subject) =>
        word switch
        {
            "MESSAGE" or "MSG" or "DETAIL" or "DETAILS" or "DESCRIPTION" or "TITLE" or "ERRORMESSAGE" or "ERRORDESCRIPTION" => [subject.Message],
            "ERROR" => [subject.Message, true],
            "CODE" or "ERRORCODE" or "TYPE" or "REASON" => [fault.Reason, fault.StatusCode],
            "STATUS" or "STATUSCODE" or "HTTPSTATUS" => [fault.StatusCode, fault.StatusCode.ToString(CultureInfo.InvariantCulture)],
            "SUCCESS" or "OK" => [false],
            "FIELD" or "PATH" or "PARAM" or "PARAMETER" or "PROPERTY" or "TARGET" when subject.Path is not null => [subject.Path],
            _ => [],
        };

    /// <summary>An item for each fault.</summary>
    JsonArray Items(ListCodec list, int depth)
    {
        var subjects = fault.Errors.SelectMany(error => error.Value.Select(message => new Subject(message, error.Key)));
        var items = new JsonArray();
        foreach (var subject in subjects.DefaultIfEmpty(new(fault.Message, "$")))
        {
            JsonNode item = list.Items.Codec is ObjectCodec model
                ? Fill([], model, subject, depth)
                : JsonValue.Create($"{subject.Path}: {subject.Message}");
            items.Add(item);
        }

        return items;
    }

    /// <summary>What an error object is about: the whole refusal, or the fault at one path.</summary>
    readonly record struct Subject(string Message, string? Path);
}
