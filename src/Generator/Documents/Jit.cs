using System.Runtime.CompilerServices;

namespace MultipartGen.Generator.Documents;

internal static class Jit
{
    /// <summary>
    /// AggressiveOptimization, which netstandard2.0 has no name for and .NET Framework ignores.
    /// A cold compiler is through a large spec before the JIT would optimise the code that reads it.
    /// </summary>
    public const MethodImplOptions OptimizeAtOnce = (MethodImplOptions)512;
}
