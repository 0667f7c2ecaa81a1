namespace MultipartGen.CompilerServices;

/// <summary>A JSON Schema, checked against a JSON value.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Rule
{
    readonly JsonElement schema;
    readonly RuleSet set;
    Assertion[]? assertions;

    internal Rule(JsonElement schema, RuleSet set)
    {
        this.schema = schema;
        this.set = set;
    }

    internal bool Check(ref Utf8JsonReader reader, CodecContext context)
    {
        using var document = JsonDocument.ParseValue(ref reader);
        return Check(document.RootElement, context);
    }

    internal bool Check(JsonElement value, CodecContext context)
    {
        if (schema.ValueKind != JsonValueKind.Object)
            return schema.ValueKind == JsonValueKind.True || context.Fail("The schema allows no value here.");
        if (value.ValueKind == JsonValueKind.Null && schema.TryGetProperty("nullable"u8, out _))
            return true;
        context.Spend(1);
        var frame = context.Push(0);
        var valid = true;
        foreach (var assertion in assertions ??= Keywords.Compile(schema, set))
        {
            valid &= assertion(value, context);
            if (!valid && context.GivesUp)
                break;
        }

        context.Pop(frame);
        return valid;
    }

    /// <summary>Checks without recording faults.</summary>
    internal bool Matches(JsonElement value, CodecContext context)
    {
        context.Probing++;
        var valid = Check(value, context);
        context.Probing--;
        return valid;
    }

    internal bool CheckMember(string name, JsonElement value, CodecContext context) =>
        context.Mark is var mark && (Check(value, context) || context.Under(mark, name));

    internal bool CheckItem(int index, JsonElement value, CodecContext context) =>
        context.Mark is var mark && (Check(value, context) || context.Under(mark, index));
}
