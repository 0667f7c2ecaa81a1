using System.Runtime.CompilerServices;

namespace MultipartGen.Generator.Common;

internal static class Jit
{
    /// <summary>
    /// AggressiveOptimization, which netstandard2.0 has no name for and .NET Framework ignores.
    /// It marks what runs for each character or member: a cold compiler is done before the JIT would optimise that.
    /// </summary>
    public const MethodImplOptions OptimizeAtOnce = (MethodImplOptions)512;
}
