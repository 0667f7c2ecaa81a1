namespace MultipartGen.Generator.Documents;

/// <summary>Path arithmetic that gives the same answer on every system and never touches the disk.</summary>
internal static class FilePaths
{
    /// <summary>The path with forward slashes, and without "." and ".." segments.</summary>
    public static string Normalize(string path) => string.Join("/", Segments(path));

    /// <summary>The path that <paramref name="relative"/> means when it is written in <paramref name="file"/>.</summary>
    public static string Resolve(string file, string relative) =>
        Normalize(relative is ['/', ..] or [_, ':', ..] ? relative : $"{file}/../{relative}");

    public static string Relative(string fromFile, string toFile)
    {
        var folders = Segments(fromFile + "/..");
        var target = Segments(toFile);
        var shared = folders.Zip(target, string.Equals).TakeWhile(same => same).Count();
        return string.Join("/", Enumerable.Repeat("..", folders.Count - shared).Concat(target.Skip(shared)));
    }

    public static Uri ToUri(string path) => new("file://localhost/" + string.Join("/", Segments(path).Select(Uri.EscapeDataString)));

    static List<string> Segments(string path)
    {
        List<string> segments = [];
        foreach (var segment in path.Split('/', '\\'))
        {
            if (segment == ".." && segments is [.., not ("" or "..")])
                segments.RemoveAt(segments.Count - 1);
            else if (segment != "." && (segment.Length > 0 || segments.Count == 0))
                segments.Add(segment);
        }

        return segments;
    }
}
