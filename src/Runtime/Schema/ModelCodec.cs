namespace MultipartGen.Schema;

sealed class ModelCodec<T> : ObjectCodec
    where T : class, IModel<T>
{
    public static readonly ModelCodec<T> Instance = new();

    internal override Type DescribedType => typeof(T);

    public override void Split(object value, Span<Slot> row) => T.Split((T)value, new(row));

    protected override ObjectSchema Describe() => T.Describe();

    protected override object Create(Span<Slot> row) => T.Create(new(row));
}
