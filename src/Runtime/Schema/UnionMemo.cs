namespace MultipartGen.Schema;

/// <summary>What nested unions made of the places that they were offered. Without it, trying alternatives takes exponential time.</summary>
sealed class UnionMemo : Dictionary<UnionMemo.Place, Slot?>
{
    /// <summary>One offer to one union. A null result is no match.</summary>
    /// <param name="Union">The union.</param>
    /// <param name="Source">Form entries or an XML element. Null for JSON.</param>
    /// <param name="Document">Which of a message's JSON documents it is in.</param>
    /// <param name="Offset">Where it begins in that document.</param>
    /// <param name="Strict">Whether constraints counted.</param>
    public readonly record struct Place(UnionCodec Union, object? Source, int Document, long Offset, bool Strict);
}
