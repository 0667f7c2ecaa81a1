namespace MultipartGen.Schema;

/// <summary>What nested unions made of the places that they were offered. Without it, trying alternatives takes exponential time.</summary>
sealed class UnionMemo(CodecContext context)
{
    // A value this quick to read is cheaper to read again than to remember.
    const int FewestSteps = 16;

    readonly Dictionary<Place, (Slot? Value, long Weight)> results = [];

    /// <summary>One offer to one union.</summary>
    /// <param name="Union">The union.</param>
    /// <param name="Source">Form entries or an XML element. Null for JSON.</param>
    /// <param name="Document">Which of a message's JSON documents it is in.</param>
    /// <param name="Offset">Where it begins in that document.</param>
    /// <param name="Strict">Whether constraints counted.</param>
    public readonly record struct Place(UnionCodec Union, object? Source, int Document, long Offset, bool Strict);

    /// <summary>The bytes that the table itself takes.</summary>
    public long Weight => (long)results.Count * Weights.Memo;

    /// <summary>A null value is no match.</summary>
    public bool TryRecall(in Place place, out Slot? value)
    {
        var found = results.TryGetValue(place, out var result);
        value = result.Value;
        // The attempt that first read the value was given up, and its memory written off.
        context.Keep(result.Weight);
        return found;
    }

    /// <summary>Marks a place as no match while it is being read, for a union that could be offered it again from within.</summary>
    public void Open(in Place place) => results[place] = default;

    /// <summary>Keeps a result, if reading it took long enough since the two counts were taken.</summary>
    public void Close(in Place place, Slot? value, long stepsBefore, long keptBefore)
    {
        if (context.Steps - stepsBefore >= FewestSteps)
            results[place] = (value, context.Kept - keptBefore);
        else if (place.Source is not null)
            results.Remove(place);
    }
}
