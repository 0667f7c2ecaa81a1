using CsCheck;

namespace MultipartGen.Tests;

static class Seeded
{
    /// <summary>Checks the same samples on every run. CsCheck's own seed fixes only the first.</summary>
    public static async Task SampleSeededAsync<T>(this Gen<T> generator, int count, Func<T, Task> check)
    {
        var random = new PCG(stream: 1, seed: 2026);
        for (var index = 0; index < count; index++)
            await check(generator.Generate(random, null, out _));
    }
}
