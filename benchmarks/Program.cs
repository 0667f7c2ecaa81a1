using System.Globalization;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Benchmarks;
using Perfolizer.Horology;

switch (args)
{
    case ["loop", var seconds, _, ..]:
        return await Loop.RunAsync(TimeSpan.FromSeconds(double.Parse(seconds, CultureInfo.InvariantCulture)), args[2..]);
    case ["serve", var server]:
        await Apps.ServeAsync(server);
        return 0;
    case ["serve-transfers", .. var traits]:
        await TransferServer.ServeAsync(traits);
        return 0;
    case ["receive"]:
        await Receiving.BesidePeersAsync();
        return 0;
    case ["protocols"]:
        await Receiving.ByProtocolAsync();
        return 0;
    case ["save"]:
        await Receiving.ToFileAsync();
        return 0;
    case ["send"]:
        await Sending.RunAsync();
        return 0;
    case ["store"]:
        await IntoStore.RunAsync();
        return 0;
    case ["dry", .. var options]:
        return Run(Job.Dry, options);
    default:
        return Run(
            Job.Default.WithIterationTime(TimeInterval.FromMilliseconds(250))
                .WithWarmupCount(6)
                .WithIterationCount(10)
                .WithUnrollFactor(1)
                .WithEvaluateOverhead(false),
            args
        );
}

static int Run(Job job, string[] options)
{
    var config = DefaultConfig
        .Instance.AddJob(job.WithToolchain(InProcessEmitToolchain.Instance))
        .AddDiagnoser(MemoryDiagnoser.Default)
        .AddLogicalGroupRules(BenchmarkLogicalGroupRule.ByCategory)
        .HideColumns(Column.Gen0, Column.Gen1, Column.Gen2);
    var summaries = BenchmarkSwitcher.FromAssembly(typeof(Loop).Assembly).Run(options is [] ? ["--filter", "*"] : options, config);
    return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
}
