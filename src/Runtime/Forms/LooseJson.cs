namespace MultipartGen.Forms;

/// <summary>JSON that senders put where the schema has none, or has an array.</summary>
static class LooseJson
{
    /// <summary>The string that the text is, if it is one JSON string and nothing else.</summary>
    public static byte[]? Unquoted(ReadOnlySpan<byte> text)
    {
        if (Utf8Text.Trim(text) is not [(byte)'"', .., (byte)'"'])
            return null;
        var reader = new Utf8JsonReader(text);
        try
        {
            reader.Read();
            var value = JsonText.Unescaped(ref reader).ToArray();
            return reader.Read() ? null : value;
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    /// <summary>Where the first of several objects ends that are joined by commas, as Swagger UI sends an array. Else -1.</summary>
    public static int FirstJoint(ReadOnlySpan<byte> text)
    {
        var depth = 0;
        var inString = false;
        for (var at = 0; at < text.Length; at++)
        {
            var unit = text[at];
            if (unit == '"')
                inString = !inString;
            else if (inString)
                at += unit == '\\' ? 1 : 0;
            else if (unit == '{')
                depth++;
            else if (unit == '}')
                depth--;
            else if (unit == ',' && depth == 0)
                return Utf8Text.Trim(text[..at]) is [(byte)'{', ..] && text[(at + 1)..].TrimStart(" \t\r\n"u8) is [(byte)'{', ..] ? at : -1;
        }

        return -1;
    }
}
