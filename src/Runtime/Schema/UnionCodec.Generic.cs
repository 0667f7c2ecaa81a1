namespace MultipartGen.Schema;

sealed class UnionCodec<T> : UnionCodec
    where T : class, IUnion<T>
{
    public static readonly UnionCodec<T> Instance = new();

    internal override Type DescribedType => typeof(T);

    protected override UnionSchema Describe() => T.DescribeCases();

    protected override object Create(int index, Slot value) => T.CreateCase(index, new(new(ref value)));

    protected override int Split(object union, ref Slot value)
    {
        if (union is ClosedSet set)
            return set.Split(new(ref value));
        value.Set(union);
        return T.SubtypeOf((T)union);
    }
}
