using System.Text;

namespace MultipartGen.Shared;

/// <summary>Numbers a string enum's members by their wire values alone. Programs store these numbers, so the method never changes.</summary>
static class EnumNumbers
{
    /// <summary>32-bit FNV-1a of the UTF-8, without its sign. It is never zero, which tells such an enum from one that counts from zero.</summary>
    public static int Of(string wire)
    {
        var hash = 2166136261;
        foreach (var unit in Encoding.UTF8.GetBytes(wire))
            hash = unchecked((hash ^ unit) * 16777619);
        return Math.Max((int)(hash & int.MaxValue), 1);
    }

    /// <summary>The number of each value. Of two that have the same, the one that sorts later takes the next that is free.</summary>
    public static int[] Of(IReadOnlyList<string> values)
    {
        var numbers = values.Select(Of).ToArray();
        var all = new HashSet<int>(numbers);
        if (all.Count == numbers.Length)
            return numbers;
        var given = new HashSet<int>();
        foreach (var index in Enumerable.Range(0, numbers.Length).OrderBy(index => values[index], StringComparer.Ordinal))
        {
            if (given.Add(numbers[index]))
                continue;
            while (!all.Add(numbers[index]))
                numbers[index] = (numbers[index] % int.MaxValue) + 1;
        }

        return numbers;
    }
}
