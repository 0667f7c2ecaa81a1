using System.Runtime.CompilerServices;

namespace MultipartGen.Schema;

/// <summary>About how many bytes a value takes once it is bound, with the growth of what collects it.</summary>
static class Weights
{
    public const int List = 24;

    /// <summary>A union's case, and its boxed value.</summary>
    public const int Case = 64;

    /// <summary>An untyped value's own document, less its text and tokens.</summary>
    public const int Document = 128;

    /// <summary>One token of an untyped value.</summary>
    public const int Token = 12;

    /// <summary>An entry of a table that remembers what was tried.</summary>
    public const int Memo = 160;

    public static long Text(long length) => 24 + 2 * length;

    public static long Member(int nameLength) => 80 + Text(nameLength);

    public static int Model(int slots) => 12 * slots;

    /// <summary>An item is copied once, when its list is complete.</summary>
    public static int Item<T>() => 2 * Unsafe.SizeOf<T>();
}
