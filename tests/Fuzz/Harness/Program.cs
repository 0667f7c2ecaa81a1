using Fuzz;
using SharpFuzz;

if (args is not [var target, .. var files] || !Targets.All.TryGetValue(target, out var run))
{
    Console.Error.WriteLine($"Usage: <target> [input files to replay]. The targets are {string.Join(", ", Targets.All.Keys)}.");
    return 2;
}

if (files is [])
{
    // Out of process, the fuzzer outlives a hang or a stack overflow.
    Fuzzer.OutOfProcess.Run(stream =>
    {
        using var input = new MemoryStream();
        stream.CopyTo(input);
        run(input.ToArray());
        if (!Allowance.CountsBranches)
            throw new InvalidOperationException("No branch was counted, so work is unchecked. Instrument the build as run.sh does.");
    });
    return 0;
}

var failures = 0;

// Instrumented code needs a coverage map even in a replay, and this call gives it one.
Fuzzer.Run(_ =>
{
    foreach (var file in files)
    {
        try
        {
            run(File.ReadAllBytes(file));
        }
        catch (Exception exception)
        {
            failures++;
            Console.WriteLine($"{file}: {exception}\n");
        }
    }
});
return failures == 0 ? 0 : 1;
