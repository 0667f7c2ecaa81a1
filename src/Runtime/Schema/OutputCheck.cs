namespace MultipartGen.Schema;

/// <summary>Finds what a handler's value holds that its C# type allows and its schema does not, and says where.</summary>
static class OutputCheck
{
    /// <summary>Throws for a null where there may be none, and for a number that is no member of its enum.</summary>
    public static void Verify(string source, Field field, in Slot value, Direction direction, string path = "Body")
    {
        using var context = CodecContext.ForWriting(direction);
        if (!Check(field, value, context))
        {
            var fault = context.Faults![0];
            throw new InvalidOperationException($"{source} was answered with a value that breaks its spec. {path}{fault.Path}: {fault.Message}");
        }
    }

    /// <summary>Whether null may stand in a field's place.</summary>
    public static bool AllowsNull(Field field) => field.Nullable || field.Codec.Accepts(JsonTokenType.Null);

    static bool Check(Field field, in Slot value, CodecContext context)
    {
        if (!value.HasValue)
            return AllowsNull(field) || context.Fail($"Expected {field.Codec.Expected}, but it is null.");
        return field.Codec switch
        {
            ScalarCodec scalar => scalar.IsDefined(value) || context.Fail($"Expected {scalar.Expected}, but it is no member of its enum."),
            UnionCodec union => Check(union.Unwrap(value, out var inside), inside, context),
            ListCodec list => CheckItems(list, value, context),
            ObjectCodec model => CheckMembers(model, value, context),
            _ => true,
        };
    }

    static bool CheckItems(ListCodec list, in Slot value, CodecContext context)
    {
        for (var index = 0; index < list.Count(value); index++)
        {
            if (!Check(list.Items, list.ItemAt(value, index), context))
                return context.Under(0, index);
        }

        return true;
    }

    static bool CheckMembers(ObjectCodec model, in Slot value, CodecContext context)
    {
        var row = context.Push(model.SlotCount);
        model.Split(value.Reference!, row);
        var fields = model.Schema.Fields.All;
        for (var index = 0; index < fields.Length; index++)
        {
            if (IsDue(fields[index], row[index], context.Mode.Direction) && !Check(fields[index], row[index], context))
                return context.Under(0, fields[index].Name);
        }

        foreach (var (name, other) in model.OtherMembers(row))
        {
            if (!Check(model.Others.Values, other, context))
                return context.Under(0, name);
        }

        context.Pop(row);
        return true;
    }

    static bool IsDue(Field member, in Slot value, Direction direction)
    {
        if (value.State == SlotState.Absent || (member.WriteOnly && direction == Direction.Response))
            return false;
        return value.HasValue || member.IsRequired(direction);
    }
}
