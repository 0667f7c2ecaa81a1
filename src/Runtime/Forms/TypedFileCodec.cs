namespace MultipartGen.Forms;

/// <summary>A generated subclass of <see cref="FilePart"/>, whose fields are the part's headers. The file's slot follows theirs.</summary>
sealed class TypedFileCodec<T> : FileCodec
    where T : FilePart, IModel<T>
{
    public static readonly TypedFileCodec<T> Instance = new();

    Field[]? headers;

    Field[] Headers => headers ??= T.Describe().Fields.All;

    public override bool Adopt(FilePart file, ref Slot slot, CodecContext context)
    {
        var values = context.Push(Headers.Length + 1);
        var valid = true;
        for (var index = 0; index < Headers.Length; index++)
            valid &= HeaderValues.Read(
                Headers[index],
                file.Headers.GetValueOrDefault(Headers[index].Name),
                ref values[index],
                context
            );
        values[^1].Set(file);
        if (valid || context.Repairs)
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
            if (HeaderValues.Write(Headers[index], values[index]) is { } text)
                all[Headers[index].Name] = text;
        return all;
    }
}
