namespace MultipartGen;

/// <summary>A <see cref="FilePart"/>. JSON and XML cannot hold bytes, so there it is base64.</summary>
class FileCodec : ScalarCodec
{
    public FileCodec() => IsFile = true;

    internal override string Expected => "a file";

    /// <summary>Gives the file the type that the model declares for it.</summary>
    public virtual bool Adopt(FilePart file, ref Slot slot, CodecContext context)
    {
        slot.Set(file);
        return true;
    }

    /// <summary>The headers that travel with the file.</summary>
    public virtual IEnumerable<KeyValuePair<string, string>> HeadersOf(FilePart file) => file.OwnHeaders;

    public override bool TryParse(ReadOnlySpan<byte> text, ref Slot slot, CodecContext context) =>
        ((ScalarCodec)Codecs.Bytes).TryParse(text, ref slot, context)
        && Adopt(FilePart.FromBytes(slot.Get<byte[]>(), null), ref slot, context);

    public override void Format(in Slot slot, ByteBuffer output) =>
        ((ScalarCodec)Codecs.Bytes).Format(Slot.Of(slot.Get<FilePart>().ReadAllBytes()), output);

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context)
    {
        // Only a rule writes strictly, and it must not use the file up. Files differ from each other for uniqueItems.
        if (context.Mode.Strict)
            writer.WriteStringValue(Guid.NewGuid());
        else
            base.WriteJson(writer, slot, context);
    }

    protected override bool Check(Constraints limits, ReadOnlySpan<byte> text, in Slot slot, CodecContext context) =>
        limits.CheckLength(slot.Get<FilePart>().Length ?? 0, "bytes", context);
}

/// <summary>A generated subclass of <see cref="FilePart"/>, whose fields are the part's headers. The file's slot follows theirs.</summary>
sealed class FileCodec<T> : FileCodec
    where T : FilePart, IModel<T>
{
    public static readonly FileCodec<T> Instance = new();

    Field[]? headers;

    Field[] Headers => headers ??= T.Describe().Fields.All;

    public override bool Adopt(FilePart file, ref Slot slot, CodecContext context)
    {
        var values = context.Push(Headers.Length + 1);
        var valid = true;
        for (var index = 0; index < Headers.Length; index++)
            valid &= ParameterReader.ReadHeader(
                Headers[index],
                file.Headers.GetValueOrDefault(Headers[index].Name),
                ref values[index],
                context
            );
        values[^1].Set(file);
        if (valid)
            slot.Set(T.Create(new(values)));
        context.Pop(values);
        return valid;
    }

    public override IEnumerable<KeyValuePair<string, string>> HeadersOf(FilePart file)
    {
        if (file is not T typed)
            return file.OwnHeaders;
        var all = new Dictionary<string, string>(file.OwnHeaders, StringComparer.OrdinalIgnoreCase);
        var values = new Slot[Headers.Length];
        T.Split(typed, new(values));
        for (var index = 0; index < values.Length; index++)
            if (ParameterWriter.Header(Headers[index], values[index]) is { } text)
                all[Headers[index].Name] = text;
        return all;
    }
}
