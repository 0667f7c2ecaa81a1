namespace MultipartGen.Forms;

/// <summary>Reads and writes a header of a message or of a part, by the same rules as a form's field.</summary>
static class HeaderValues
{
    public static bool Read(Field field, string? text, ref Slot slot, CodecContext context)
    {
        using var entries = new FormEntries(context.Mode.Settings);
        if (Bind(field, text, entries, ref slot, context))
            return slot.State != SlotState.Absent || field.Settle(ref slot, context);
        Tolerance.MendMember(field, ref slot, context);
        return false;
    }

    /// <summary>Leaves the slot absent when there is no such header.</summary>
    public static bool Bind(Field field, string? text, FormEntries entries, ref Slot slot, CodecContext context) =>
        HttpDates.TryRead(field, text, ref slot) || new FormBinder(entries, context).BindText(field, text, EntryTraits.Padded, ref slot);

    /// <summary>The header's value, or null when there is none to send.</summary>
    public static string? Write(Field field, in Slot value)
    {
        var text = HttpDates.Write(field, value) ?? PairSink.Of(field, value, escapes: false)?.OnlyValue(field);
        return text is null ? null : HeaderText.CheckValue(field.Name, text);
    }
}
