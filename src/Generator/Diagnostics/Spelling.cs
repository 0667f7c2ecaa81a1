namespace MultipartGen.Generator.Diagnostics;

internal static class Spelling
{
    const int MaxEdits = 3;

    // Comparing takes quadratic time, and nobody types a longer name.
    const int MaxLength = 256;

    /// <summary>The candidate that <paramref name="name"/> most likely misspells, if any is near.</summary>
    public static string? Closest(string name, IEnumerable<string> candidates)
    {
        if (name.Length > MaxLength)
            return null;

        string? closest = null;
        var allowed = Math.Min(MaxEdits, (name.Length + 1) / 3);
        foreach (var candidate in candidates)
        {
            if (Math.Abs(candidate.Length - name.Length) > allowed)
                continue;

            var edits = CountEdits(name.ToUpperInvariant(), candidate.ToUpperInvariant());
            if (edits > allowed)
                continue;
            closest = candidate;
            allowed = edits - 1;
        }

        return closest;
    }

    // Levenshtein distance, with a swap of two neighbours as one edit.
    static int CountEdits(string left, string right)
    {
        var older = new int[right.Length + 1];
        var previous = Enumerable.Range(0, right.Length + 1).ToArray();
        var current = new int[right.Length + 1];
        for (var i = 1; i <= left.Length; i++)
        {
            current[0] = i;
            for (var j = 1; j <= right.Length; j++)
            {
                var replaced = previous[j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1);
                current[j] = Math.Min(replaced, Math.Min(previous[j], current[j - 1]) + 1);
                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1])
                    current[j] = Math.Min(current[j], older[j - 2] + 1);
            }

            var spare = older;
            older = previous;
            previous = current;
            current = spare;
        }

        return previous[right.Length];
    }
}
