namespace MultipartGen.Schema;

/// <summary>Makes the codec of each enum from its spec's one table. A class for each enum would be a tenth of a large build.</summary>
static class EnumTable<TValues>
    where TValues : IEnumValues
{
    static readonly Dictionary<string, JsonElement> Values = JsonText
        .Parse(TValues.Describe())
        .EnumerateObject()
        .ToDictionary(entry => entry.Name, entry => entry.Value);

    public static class Entry<T>
        where T : struct, Enum
    {
        public static readonly EnumCodec<T> Codec = new([.. Values[typeof(T).Name].EnumerateArray().Select(value => value.GetString()!)]);
    }
}
