namespace MultipartGen.Schema;

/// <summary>The JSON document that a context is reading.</summary>
struct JsonInput
{
    /// <summary>Empty under <see cref="JsonSerializer"/>, whose reader does not show its text.</summary>
    public ReadOnlyMemory<byte> Text;

    /// <summary>Tells the documents of one form apart.</summary>
    public int Number;

    /// <summary>Where the outermost value that has a rule begins, while it is being read.</summary>
    public int? RuledFrom;

    /// <summary>The index of that value, once a rule has needed it.</summary>
    public JsonTree? Tree;
}
