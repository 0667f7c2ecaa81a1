namespace MultipartGen.Schema;

/// <summary>
/// What a client does where a response departs from its schema. It forgives what the C# type can hold without a lie.
/// With a listener it repairs: each deviation is a fault as ever, and a reader that meets one still fails, but leaves a value in its slot.
/// </summary>
static class Tolerance
{
    /// <summary>Whether a reader may pass over a harmless deviation. Where it may not, the reader records a fault.</summary>
    public static bool Overlooks(CodecContext context)
    {
        if (context.Mode.Strict || context.Mode.Deviations is { Repairs: true })
            return false;
        context.Forgiven++;
        return true;
    }

    /// <summary>Whether a field's type has a value that says just "nothing": null, or an empty list or map.</summary>
    public static bool CanHoldNothing(Field field) => field.Nullable || field.Codec is ListCodec or MapCodec || field.Codec == AnyCodec.Instance;

    /// <summary>Fills the slot of a required value that is not there. True when that is forgiven, and else the caller records the fault.</summary>
    public static bool ForgivesAbsence(Field field, ref Slot slot, CodecContext context)
    {
        var isForgiven = context.Forgives && !context.AwaitsMore && CanHoldNothing(field);
        if (isForgiven)
            context.Forgiven++;
        if (isForgiven || context.Repairs)
            slot = EmptyValues.Of(field);
        return isForgiven;
    }

    /// <summary>Reads a null for a member that cannot be null. Many servers write that for what they leave out.</summary>
    public static bool ReadNull(Field member, ref Slot slot, CodecContext context)
    {
        // A required one is settled later, as if it were missing.
        var isSettledLater = member.IsRequired(context.Mode.Direction) && !context.Repairs;
        if (isSettledLater || Overlooks(context))
            return true;
        MendMember(member, ref slot, context);
        return context.FailAt(member.Name, $"Expected {member.Codec.Expected}, but it is null.");
    }

    /// <summary>Settles the slot of a member that failed to read.</summary>
    public static void MendMember(Field member, ref Slot slot, CodecContext context)
    {
        // It is wrong, which is not the same as missing.
        if (!context.Repairs)
            slot = Slot.Null;
        else if (!slot.HasValue)
            slot = member.IsRequired(context.Mode.Direction) ? EmptyValues.Of(member) : default;
    }

    /// <summary>Settles the slot of an item or a body that failed to read. An item keeps its place, so that reported indexes hold.</summary>
    public static void Mend(Field field, ref Slot slot, CodecContext context)
    {
        if (context.Repairs && !slot.HasValue)
            slot = EmptyValues.Of(field);
    }
}
