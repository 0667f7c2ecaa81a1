namespace MultipartGen.Forms;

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
            if (index > 0)
                text.Append(inPairs && index % 2 == 1 ? "=" : joint);
            text.Append(item);
        }

        return text.ToString();
    }
}
