namespace MultipartGen;

/// <summary>Takes the named values that <see cref="FormWriter"/> makes of a model.</summary>
abstract class FormSink
{
    /// <summary>Whether a value can say that it is JSON, which removes all doubt about null and empty arrays.</summary>
    public virtual bool HasTypes => false;

    public abstract void Text(string name, ReadOnlySpan<byte> text, string? contentType, PartEncoding? encoding);

    /// <summary>Adds items as one value. With <paramref name="inPairs"/>, every other joint is an equals sign.</summary>
    public abstract void Joined(string name, List<string> items, PartEncoding encoding, bool inPairs);

    public virtual void File(string name, FilePart file, PartEncoding? encoding, FileCodec? codec) =>
        Text(name, file.ReadAllBytes(), null, encoding);

    protected static string Join(
        string name,
        List<string> items,
        char delimiter,
        bool inPairs,
        Func<string, string> escape,
        string? joint = null
    )
    {
        joint ??= delimiter.ToString();
        var text = new StringBuilder();
        for (var index = 0; index < items.Count; index++)
        {
            var item = escape(items[index]);
            if (item.Contains(joint, StringComparison.Ordinal))
                throw new ArgumentException($"An item of '{name}' holds '{delimiter}', which its style uses to separate items.");
            text.Append(
                    index == 0 ? ""
                    : inPairs && index % 2 == 1 ? "="
                    : joint
                )
                .Append(item);
        }

        return text.ToString();
    }
}

sealed class MultipartSink(MultipartWriter writer) : FormSink
{
    public override bool HasTypes => true;

    public MultipartWriter Writer => writer;

    public override void Text(string name, ReadOnlySpan<byte> text, string? contentType, PartEncoding? encoding) =>
        writer.AddField(name, contentType is null ? text : BodyWriter.InCharset(text, contentType), contentType);

    public override void Joined(string name, List<string> items, PartEncoding encoding, bool inPairs) =>
        writer.AddField(name, Encoding.UTF8.GetBytes(Join(name, items, encoding.Delimiter, inPairs, item => item)), null);

    public override void File(string name, FilePart file, PartEncoding? encoding, FileCodec? codec) =>
        writer.AddFile(OutgoingFile.Of(name, file, encoding, codec));
}

/// <summary>Collects escaped pairs, for a query, a URL-encoded body, a path segment, a cookie or a header.</summary>
/// <param name="escapes">False where the text goes out as it is.</param>
sealed class PairSink(bool escapes = true) : FormSink
{
    public List<(string Name, string Value)> Pairs { get; } = [];

    public override void Text(string name, ReadOnlySpan<byte> text, string? contentType, PartEncoding? encoding) =>
        Pairs.Add(
            (
                Escape(name, null),
                !escapes && MediaTypes.IsJson(contentType) ? AsciiJson(Encoding.UTF8.GetString(text)) : Escape(text, encoding)
            )
        );

    public override void Joined(string name, List<string> items, PartEncoding encoding, bool inPairs)
    {
        var delimiter = encoding.Delimiter;
        var joint = delimiter is ',' or '.' ? null : Escape(delimiter.ToString(), null);
        Pairs.Add((Escape(name, null), Join(name, items, delimiter, inPairs, item => Escape(item, encoding), joint)));
    }

    public string Join(string separator) => string.Join(separator, Pairs.Select(pair => $"{pair.Name}={pair.Value}"));

    // A header holds only ASCII, and JSON can escape the rest.
    static string AsciiJson(string json) =>
        string.Concat(json.Select(unit => unit > '~' ? FormattableString.Invariant($"\\u{(int)unit:x4}") : unit.ToString()));

    string Escape(string text, PartEncoding? encoding) => Escape(Encoding.UTF8.GetBytes(text), encoding);

    string Escape(ReadOnlySpan<byte> text, PartEncoding? encoding)
    {
        if (!escapes)
            return Encoding.UTF8.GetString(text);
        // Even with allowReserved, the characters that would end the value or change its meaning stay escaped.
        var plain = encoding switch
        {
            { Style: Style.Label } => "-_~",
            { AllowReserved: true, Delimiter: not ',' } => "-._~:/?@!$'()*,;=",
            { AllowReserved: true } => "-._~:/?@!$'()*;=",
            _ => "-._~",
        };
        var escaped = new StringBuilder(text.Length);
        foreach (var unit in text)
        {
            if (char.IsAsciiLetterOrDigit((char)unit) || plain.Contains((char)unit, StringComparison.Ordinal))
                escaped.Append((char)unit);
            else
                escaped.Append(CultureInfo.InvariantCulture, $"%{unit:X2}");
        }

        return escaped.ToString();
    }
}
