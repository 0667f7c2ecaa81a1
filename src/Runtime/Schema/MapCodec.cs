namespace MultipartGen.Schema;

/// <summary>An object with no named fields. It also collects the other members of a model.</summary>
abstract class MapCodec(Field values) : ObjectCodec
{
    public static MapCodec Untyped { get; } = new MapCodec<JsonElement, PlainAccess<JsonElement>>(new(AnyCodec.Instance));

    public Field Values => values;

    public abstract int Count(in Slot map);

    /// <summary>Adds a member, making the map if the slot is empty. False when the name is taken.</summary>
    public abstract bool TryAdd(ref Slot map, string name, in Slot value);

    public abstract IEnumerable<KeyValuePair<string, Slot>> Members(Slot map);

    public override void Split(object value, Span<Slot> row) => OthersIn(row).Set(value);

    protected override ObjectSchema Describe() => new([]) { Additional = this };
}
