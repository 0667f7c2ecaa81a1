namespace MultipartGen.Forms;

/// <summary>Reads and writes a header of a message or of a part, by the same rules as a form's field.</summary>
static class HeaderValues
{
    public static bool Read(Field field, string? text, ref Slot slot, CodecContext context)
    {
        using var entries = new FormEntries(context.Mode.Settings);
        return new FormBinder(entries, context).BindText(field, text, EntryTraits.Padded, ref slot)
            && (slot.State != SlotState.Absent || field.Settle(ref slot, context));
    }

    /// <summary>The header's value, or null when there is none to send.</summary>
    public static string? Write(Field field, in Slot value) =>
        PairSink.Of(field, value, escapes: false)?.OnlyValue(field) is { } text ? HeaderText.CheckValue(field.Name, text) : null;
}
