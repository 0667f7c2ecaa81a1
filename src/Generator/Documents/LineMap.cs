namespace MultipartGen.Generator.Documents;

/// <summary>Finds the line and column of an index, so that a node need only keep the index.</summary>
internal sealed class LineMap
{
    readonly List<int> lineStarts = [0];

    public LineMap(string text)
    {
        for (var end = text.IndexOf('\n'); end >= 0; end = text.IndexOf('\n', end + 1))
            lineStarts.Add(end + 1);
    }

    public (int Line, int Column) Locate(int offset)
    {
        var found = lineStarts.BinarySearch(offset);
        var line = found >= 0 ? found : ~found - 1;
        return (line + 1, offset - lineStarts[line] + 1);
    }
}
