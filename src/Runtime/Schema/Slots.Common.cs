using System.Collections.ObjectModel;

namespace MultipartGen.CompilerServices;

// The commonest types have accessors of their own, because a generic call costs the user's compiler several times as much.
public readonly ref partial struct Slots
{
    /// <summary>No other members.</summary>
    public static IReadOnlyDictionary<string, JsonElement> NoOthers => ReadOnlyDictionary<string, JsonElement>.Empty;

    /// <inheritdoc cref="GetMap"/>
    public IReadOnlyDictionary<string, JsonElement> GetOthers(int index) => GetMap<JsonElement>(index);

    /// <summary>A reference, which is null when absent.</summary>
    public object? GetObject(int index) => values[index].Reference;

    /// <inheritdoc cref="GetObject"/>
    public string? GetString(int index) => (string?)values[index].Reference;

    /// <summary>The counterpart of every accessor that gives a reference.</summary>
    public void SetObject(int index, object? value) => values[index].Set(value);

    /// <inheritdoc cref="Get"/>
    public bool GetBoolean(int index) => Get<bool>(index);

    /// <inheritdoc cref="GetNullable"/>
    public bool? GetNullableBoolean(int index) => GetNullable<bool>(index);

    /// <inheritdoc cref="Set"/>
    public void SetBoolean(int index, bool value) => Set(index, value);

    /// <inheritdoc cref="SetNullable"/>
    public void SetNullableBoolean(int index, bool? value) => SetNullable(index, value);

    /// <inheritdoc cref="Get"/>
    public long GetInt64(int index) => Get<long>(index);

    /// <inheritdoc cref="GetNullable"/>
    public long? GetNullableInt64(int index) => GetNullable<long>(index);

    /// <inheritdoc cref="Set"/>
    public void SetInt64(int index, long value) => Set(index, value);

    /// <inheritdoc cref="SetNullable"/>
    public void SetNullableInt64(int index, long? value) => SetNullable(index, value);

    /// <inheritdoc cref="Get"/>
    public DateTimeOffset GetDateTime(int index) => Get<DateTimeOffset>(index);

    /// <inheritdoc cref="GetNullable"/>
    public DateTimeOffset? GetNullableDateTime(int index) => GetNullable<DateTimeOffset>(index);

    /// <inheritdoc cref="Set"/>
    public void SetDateTime(int index, DateTimeOffset value) => Set(index, value);

    /// <inheritdoc cref="SetNullable"/>
    public void SetNullableDateTime(int index, DateTimeOffset? value) => SetNullable(index, value);
}
