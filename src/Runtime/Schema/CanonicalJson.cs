namespace MultipartGen.Schema;

/// <summary>Gives values that JSON Schema calls equal the same text, so that a hash set compares them in linear time.</summary>
static class CanonicalJson
{
    public static string Of(JsonElement value) => Append(new(), value).ToString();

    static StringBuilder Append(StringBuilder text, JsonElement value)
    {
        switch (value.ValueKind)
        {
            case JsonValueKind.Object:
                text.Append('{');
                foreach (var member in value.EnumerateObject().OrderBy(member => member.Name, StringComparer.Ordinal))
                    Append(Append(text, member.Name), member.Value);
                return text.Append('}');
            case JsonValueKind.Array:
                text.Append('[');
                foreach (var item in value.EnumerateArray())
                    Append(text, item);
                return text.Append(']');
            case JsonValueKind.String:
                return Append(text, value.GetString()!);
            case JsonValueKind.Number:
                var number = ExactNumber.Parse(value.GetRawText());
                return text.Append(CultureInfo.InvariantCulture, $"{(number.Negative ? '-' : '+')}{number.Digits}e{number.Scale};");
            default:
                return text.Append(value.GetRawText());
        }
    }

    static StringBuilder Append(StringBuilder text, string value) => text.Append(CultureInfo.InvariantCulture, $"\"{value.Length}:{value}");
}
