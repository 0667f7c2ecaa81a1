using System.Runtime.CompilerServices;

namespace MultipartGen.Schema;

/// <summary>The value that stands in for one that a response lacks. It can be serialized, so a model's required members are filled too.</summary>
static class EmptyValues
{
    // Asking each codec which of these it reads serves a user's own types too.
    static readonly string[] Literals =
    [
        "null",
        "\"\"",
        "0",
        "false",
        "\"0001-01-01\"",
        "\"0001-01-01T00:00:00Z\"",
        "\"00000000-0000-0000-0000-000000000000\"",
        "\"00:00:00Z\"",
        "\"PT0S\"",
        "\"0\"",
        "{}",
        "[]",
    ];

    static readonly ConditionalWeakTable<Field, StrongBox<Slot>> Known = [];

    public static Slot Of(Field field) => Known.GetValue(field, static key => new(Make(key, []))).Value;

    /// <param name="field">What is wanted.</param>
    /// <param name="open">The models that are being made. One that requires itself has no finite value, and gets a null.</param>
    static Slot Make(Field field, HashSet<Codec> open)
    {
        if (field.Nullable || !open.Add(field.Codec))
            return Slot.Null;
        var value = field.Codec switch
        {
            ListCodec list => list.Create([]),
            ObjectCodec model => MakeObject(model, field, open),
            UnionCodec union => MakeCase(union, open),
            BodyOnlyCodec => Slot.Null,
            _ => Parse(field),
        };
        open.Remove(field.Codec);
        return value;
    }

    static Slot MakeObject(ObjectCodec model, Field field, HashSet<Codec> open)
    {
        var fields = model.Schema.Fields.All;
        var row = new Slot[model.SlotCount];
        for (var index = 0; index < fields.Length; index++)
        {
            if (fields[index].IsRequired(Direction.Response))
                row[index] = Make(fields[index], open);
        }

        Slot slot = default;
        using var context = CodecContext.Rent(ReadMode.Lenient(Direction.Response));
        model.Finish(row, valid: true, field, ref slot, context);
        return slot;
    }

    static Slot MakeCase(UnionCodec union, HashSet<Codec> open)
    {
        var value = Make(union.FallbackField, open);
        var slot = Slot.Null;
        using var context = CodecContext.Rent(ReadMode.Lenient(Direction.Response));
        if (value.HasValue)
            union.Wrap(union.Schema.Fallback, value, ref slot, context);
        return slot;
    }

    static Slot Parse(Field field)
    {
        using var context = CodecContext.Rent(ReadMode.Lenient(Direction.Response));
        context.Probing++;
        foreach (var literal in Literals)
        {
            Slot slot = default;
            var json = field.Scalar?.OnlyValue is { } only ? $"\"{JsonEncodedText.Encode(only)}\"" : literal;
            if (JsonText.Read(Encoding.UTF8.GetBytes(json), field, ref slot, context) && slot.HasValue)
                return slot;
        }

        return Slot.Null;
    }
}
