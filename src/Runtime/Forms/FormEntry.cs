namespace MultipartGen.Forms;

/// <summary>One named value as it came, before its schema gives it a type.</summary>
struct FormEntry
{
    public ReadOnlyMemory<byte> Name,
        Value;
    public FilePart? File;
    public string? Charset;
    public EntryTraits Traits;

    /// <summary>One more than the index of the field that has this very name, among <see cref="FormEntries.Fields"/>. Zero when not known.</summary>
    public int Member;
}
