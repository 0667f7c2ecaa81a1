namespace MultipartGen.Schema;

/// <summary>A JSON value that is read by its type, and then checked by a rule. Values inside it that have rules share its index.</summary>
readonly struct RuledValue
{
    // Beyond this, indexing a value that is refused anyway costs more than a longer list of faults is worth.
    const int LongestToListBoth = 64 << 10;

    readonly CodecContext context;
    readonly byte[]? copy;
    readonly int start;
    readonly bool isContainer,
        isOutermost;

    /// <summary>Begins at the value's first token.</summary>
    public RuledValue(in Utf8JsonReader reader, CodecContext context)
    {
        this.context = context;
        if (context.Json.Text.IsEmpty)
        {
            var ahead = reader;
            copy = Encoding.UTF8.GetBytes(JsonElement.ParseValue(ref ahead).GetRawText());
            return;
        }

        start = (int)reader.TokenStartIndex;
        isContainer = reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray;
        isOutermost = isContainer && context.Json.RuledFrom is null;
        if (isOutermost)
            context.Json.RuledFrom = start;
    }

    /// <summary>Ends at the value's last token.</summary>
    /// <param name="rule">The rule.</param>
    /// <param name="reader">The reader, after the value's codec has had it.</param>
    /// <param name="isValid">What the codec found.</param>
    /// <param name="hasRightShape">Whether it is the array or object that was expected, which can break its rule as well as hold a bad value.</param>
    public bool Check(Rule rule, in Utf8JsonReader reader, bool isValid, bool hasRightShape)
    {
        if (isValid || (hasRightShape && !context.GivesUp && reader.BytesConsumed - start <= LongestToListBoth))
            isValid &= Check(rule);
        if (isOutermost)
        {
            context.Json.Tree?.Dispose();
            context.Json.Tree = null;
            context.Json.RuledFrom = null;
        }

        return isValid;
    }

    bool Check(Rule rule)
    {
        ref var json = ref context.Json;
        if (!isContainer)
            return rule.Check(copy ?? json.Text[start..], context);
        var from = json.RuledFrom!.Value;
        json.Tree ??= new(json.Text[from..], context);
        return rule.Check(json.Tree.At(start - from), context);
    }
}
