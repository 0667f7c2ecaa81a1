using System.Collections.ObjectModel;

namespace MultipartGen.CompilerServices;

/// <summary>The values of one model, in the order of its fields.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref partial struct Slots
{
    readonly Span<Slot> values;

    internal Slots(Span<Slot> values) => this.values = values;

    /// <summary>A reference, which is null when absent, or a value that is always there.</summary>
    public T Get<T>(int index) => values[index].Get<T>();

    /// <summary>A value that may be absent or null.</summary>
    public T? GetNullable<T>(int index)
        where T : struct => default(NullableAccess<T>).Unpack(values[index]);

    /// <summary>A reference for which absent and null differ.</summary>
    public Optional<T> GetOptional<T>(int index) => values[index].State == SlotState.Absent ? default : new Optional<T>(Get<T>(index));

    /// <summary>A value for which absent and null differ.</summary>
    public Optional<T?> GetOptionalNullable<T>(int index)
        where T : struct => values[index].State == SlotState.Absent ? default : new Optional<T?>(GetNullable<T>(index));

    /// <summary>The members that the schema does not name.</summary>
    public IReadOnlyDictionary<string, T> GetMap<T>(int index) =>
        Get<IReadOnlyDictionary<string, T>?>(index) ?? ReadOnlyDictionary<string, T>.Empty;

    /// <summary>The counterpart of <see cref="Get"/>.</summary>
    public void Set<T>(int index, T value) => values[index].Set(value);

    /// <summary>The counterpart of <see cref="GetNullable"/>.</summary>
    public void SetNullable<T>(int index, T? value)
        where T : struct
    {
        if (value is { } present)
            values[index].Set(present);
        else
            values[index].State = SlotState.Null;
    }

    /// <summary>The counterpart of <see cref="GetOptional"/>.</summary>
    public void SetOptional<T>(int index, Optional<T> value)
    {
        if (value.IsSet)
            Set(index, value.Value);
    }

    /// <summary>The counterpart of <see cref="GetOptionalNullable"/>.</summary>
    public void SetOptionalNullable<T>(int index, Optional<T?> value)
        where T : struct
    {
        if (value.IsSet)
            SetNullable(index, value.Value);
    }
}
