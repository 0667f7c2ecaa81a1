using System.Runtime.CompilerServices;

namespace MultipartGen.Generator;

internal static class Jit
{
    /// <summary>
    /// AggressiveOptimization, which netstandard2.0 has no name for and .NET Framework ignores.
    /// It is for loops that run once for each character or member: a cold compiler would instrument them, and be done before it optimised them.
    /// </summary>
    public const MethodImplOptions OptimizeAtOnce = (MethodImplOptions)512;
}
