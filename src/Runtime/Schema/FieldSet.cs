namespace MultipartGen.Schema;

/// <summary>The named fields of an object, or the parameters of a query.</summary>
sealed class FieldSet(Field[] fields)
{
    readonly NameTable names = new([.. fields.Select(field => field.Utf8Name)]);
    Dictionary<string, int>? looseNames;

    public readonly Field[] All = fields;

    public int LongestName => names.Longest;

    public int IndexOf(ReadOnlySpan<byte> name) => names.IndexOf(name);

    public int IndexOf(string name) => names.IndexOf(Encoding.UTF8.GetBytes(name));

    /// <summary>The one field whose name differs only in case or by a final <c>[]</c>, else -1.</summary>
    public int LooseIndexOf(ReadOnlySpan<byte> name) =>
        name.Length > LongestName * 2 ? -1 : (looseNames ??= FindLooseNames()).GetValueOrDefault(Encoding.UTF8.GetString(name), -1);

    Dictionary<string, int> FindLooseNames()
    {
        var found = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        for (var index = 0; index < All.Length; index++)
        {
            var name = All[index].Name;
            string[] spellings = name.EndsWith("[]", StringComparison.Ordinal) ? [name, name[..^2]] : [name];
            foreach (var spelling in spellings)
                found[spelling] = found.ContainsKey(spelling) ? -1 : index;
        }

        return found;
    }
}
