namespace MultipartGen.Schema;

/// <summary>What nested unions made of the places that they were offered. Without it, trying alternatives takes exponential time.</summary>
sealed class UnionMemo(CodecContext context)
{
    // A value this quick to read is cheaper to read again than to remember.
    const int FewestSteps = 16;

    readonly Dictionary<Place, (Slot? Value, long Weight, bool MissedFormat)> results = [];
    int holds;

    /// <summary>One offer to one union.</summary>
    /// <param name="Union">The union.</param>
    /// <param name="Source">Form entries or an XML element. Null for JSON.</param>
    /// <param name="Document">Which of a message's JSON documents it is in.</param>
    /// <param name="Offset">Where it begins in that document.</param>
    /// <param name="Strict">Whether constraints counted.</param>
    public readonly record struct Place(UnionCodec Union, object? Source, int Document, long Offset, bool Strict);

    /// <summary>The bytes that the table itself takes.</summary>
    public long Weight => (long)results.Count * Weights.Memo;

    /// <summary>Drops what was tried for an earlier value, which is of no more use.</summary>
    public static void Forget(CodecContext context)
    {
        if (context.Unions is { holds: 0 })
            context.Unions = null;
    }

    /// <summary>A null value is no match.</summary>
    public bool TryRecall(in Place place, out Slot? value)
    {
        var found = results.TryGetValue(place, out var result);
        value = result.Value;
        // The attempt that first read the value was given up, and its memory written off.
        context.Keep(result.Weight);
        context.MissedFormat |= result.MissedFormat;
        return found;
    }

    /// <summary>Marks a place as no match while it is being read, for a union that could be offered it again from within.</summary>
    public void Open(in Place place) => results[place] = default;

    /// <summary>Begins to measure the reading of one place.</summary>
    public Start Begin()
    {
        var start = new Start(context.Steps, context.Kept, context.MissedFormat);
        context.MissedFormat = false;
        return start;
    }

    /// <summary>Keeps a result, if reading it took long enough.</summary>
    public void Close(in Place place, Slot? value, in Start start)
    {
        if (context.Steps - start.Steps >= FewestSteps)
            results[place] = (value, context.Kept - start.Kept, context.MissedFormat);
        else if (place.Source is not null)
            results.Remove(place);
        context.MissedFormat |= start.MissedFormat;
    }

    public readonly record struct Start(long Steps, long Kept, bool MissedFormat);

    /// <summary>Keeps the results while a value is read again for its faults, since the unions inside it have all been tried.</summary>
    public readonly struct Hold : IDisposable
    {
        readonly UnionMemo memo;

        public Hold(CodecContext context)
        {
            memo = context.Unions ??= new(context);
            memo.holds++;
        }

        public void Dispose() => memo.holds--;
    }
}
