namespace MultipartGen.Schema;

sealed class MapCodec<T, TAccess>(Field values) : MapCodec(values)
    where TAccess : struct, ISlotAccess<T>
{
    internal override Type DescribedType => typeof(IReadOnlyDictionary<string, T>);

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
