namespace MultipartGen.Forms;

/// <summary>An entry, and how much of its name has been used on the way down to a field.</summary>
record struct FormRef(int Entry, int Cursor, int Key = 0) : IComparable<FormRef>
{
    public readonly int CompareTo(FormRef other) => Key != other.Key ? Key.CompareTo(other.Key) : Entry.CompareTo(other.Entry);
}
