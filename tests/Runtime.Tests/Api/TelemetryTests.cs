using System.Diagnostics;
using MultipartGen.Tests.Transfer;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Trace;

namespace MultipartGen.Tests;

// OpenTelemetry listens to the whole process, so no other server may run meanwhile.
[CollectionDefinition(nameof(TelemetryTests), DisableParallelization = true)]
[Collection(nameof(TelemetryTests))]
public sealed class TelemetryTests
{
    static readonly Body Refused = Body.Form(Body.File("file", new byte[1000], "private.png"), Body.Field("pages", "private"));

    [Fact]
    public async Task Logs_tell_of_refusals_and_spooling_and_hold_nothing_that_was_sent() =>
        Assert.Equal(
            ["Refused a request to buffered with 400: invalid.", "Spooled 900 bytes of a request to buffered to a temp file."],
            (await RefuseAsync()).Select(entry => entry.Message + entry.Exception)
        );

    [Fact]
    public async Task OpenTelemetry_gets_a_span_with_no_adapter()
    {
        var spans = new List<Activity>();
        using (
            Sdk.CreateTracerProviderBuilder().AddSource("MultipartGen").SetSampler(new AlwaysOnSampler()).AddInMemoryExporter(spans).Build()
        )
            await RefuseAsync();
        Assert.Equal(
            [
                "operation=buffered",
                "refusal.reason=invalid",
                $"request.body.size={Refused.Bytes.Length}",
                "request.parts=2",
                "request.spooled=900",
            ],
            Assert.Single(spans).TagObjects.Select(tag => $"{tag.Key["multipartgen.".Length..]}={tag.Value}")
        );
    }

    [Fact]
    public async Task OpenTelemetry_gets_metrics_with_no_adapter()
    {
        var metrics = new List<MetricSnapshot>();
        using (Sdk.CreateMeterProviderBuilder().AddMeter("MultipartGen").AddInMemoryExporter(metrics).Build())
            await RefuseAsync();
        Assert.Equal(
            [$"body.size {Refused.Bytes.Length} buffered", "parts 2 buffered", "refusals 1 buffered invalid", "spooled 900 buffered"],
            metrics.SelectMany(metric => metric.MetricPoints.Select(point => Describe(metric, point))).Distinct().Order()
        );
    }

    static string Describe(MetricSnapshot metric, MetricPoint point)
    {
        var text =
            $"{metric.Name["multipartgen.request.".Length..]} {(metric.MetricType == MetricType.Histogram ? point.GetHistogramSum() : point.GetSumLong())}";
        foreach (var tag in point.Tags)
            text += $" {tag.Value}";
        return text;
    }

    static async Task<IReadOnlyCollection<LogEntry>> RefuseAsync()
    {
        await using var server = await Server.StartAsync(app => app.MapTransferApi(options => options.MemoryThreshold = 100));
        (await server.SendAsync("POST /buffered", Refused)).Is(400);
        await server.FinishedAsync();
        return server.Logs;
    }
}
