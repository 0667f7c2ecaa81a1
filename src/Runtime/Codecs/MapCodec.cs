namespace MultipartGen;

/// <summary>An object with no named fields. It also collects the other members of a model.</summary>
abstract class MapCodec(Field values) : ObjectCodec
{
    public static MapCodec Untyped { get; } = (MapCodec)Codecs.Map<JsonElement>(new(Codecs.Any));

    public Field Values => values;

    public abstract int Count(in Slot map);

    /// <summary>Adds a member, making the map if the slot is empty. False when the name is taken.</summary>
    public abstract bool TryAdd(ref Slot map, string name, in Slot value);

    public abstract IEnumerable<KeyValuePair<string, Slot>> Members(Slot map);

    public override void Split(object value, Span<Slot> row) => OthersIn(row).Set(value);

    protected override ObjectSchema Describe() => new([]) { Additional = this };
}

sealed class MapCodec<T, TAccess>(Field values) : MapCodec(values)
    where TAccess : struct, ISlotAccess<T>
{
    public override int Count(in Slot map) => map.HasValue ? map.Get<IReadOnlyDictionary<string, T>>().Count : 0;

    public override bool TryAdd(ref Slot map, string name, in Slot value)
    {
        if (!map.HasValue)
            map.Set(new Dictionary<string, T>());
        return map.Get<Dictionary<string, T>>().TryAdd(name, default(TAccess).Unpack(value));
    }

    public override IEnumerable<KeyValuePair<string, Slot>> Members(Slot map) =>
        map.Get<IReadOnlyDictionary<string, T>>().Select(member => KeyValuePair.Create(member.Key, default(TAccess).Pack(member.Value)));

    protected override object Create(Span<Slot> row) => new Slots(row).GetMap<T>(0);
}
