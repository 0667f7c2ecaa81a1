using System.Diagnostics;
using System.Diagnostics.Metrics;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace MultipartGen.Core;

/// <summary>Logs, traces and metrics, all under the name MultipartGen. None holds anything that a caller sent.</summary>
sealed partial class Telemetry
{
    const string Name = "MultipartGen",
        OperationTag = "multipartgen.operation",
        ReasonTag = "multipartgen.refusal.reason";

    static readonly ActivitySource Activities = new(Name);
    static readonly Meter SharedMeter = new(Name);

    readonly ILogger logger;
    readonly Histogram<long> bytes,
        parts;
    readonly Counter<long> refusals,
        spooled;

    public Telemetry(IServiceProvider services)
    {
        logger = services.GetService<ILoggerFactory>()?.CreateLogger(Name) ?? NullLogger.Instance;
        var meter = services.GetService<IMeterFactory>()?.Create(Name) ?? SharedMeter;
        bytes = meter.CreateHistogram<long>("multipartgen.request.body.size", "By", "Bytes read of a request's body.");
        parts = meter.CreateHistogram<long>("multipartgen.request.parts", "{part}", "Parts read of a form.");
        refusals = meter.CreateCounter<long>("multipartgen.request.refusals", "{request}", "Requests that were refused.");
        spooled = meter.CreateCounter<long>("multipartgen.request.spooled", "By", "Bytes written to temp files.");
    }

    public static Activity? Start(Operation operation) => Activities.StartActivity(operation.Id)?.SetTag(OperationTag, operation.Id);

    public void Read(Operation operation, IncomingBody body, Activity? activity)
    {
        var tag = new KeyValuePair<string, object?>(OperationTag, operation.Id);
        bytes.Record(body.BytesRead, tag);
        if (body.Parts > 0)
            parts.Record(body.Parts, tag);
        activity?.SetTag(bytes.Name, body.BytesRead).SetTag(parts.Name, body.Parts).SetTag(spooled.Name, body.BytesSpooled);
        if (body.BytesSpooled == 0)
            return;
        spooled.Add(body.BytesSpooled, tag);
        LogSpooled(logger, operation.Id, body.BytesSpooled);
    }

    public void Refused(Operation operation, string reason, int status, Activity? activity)
    {
        refusals.Add(1, new(OperationTag, operation.Id), new(ReasonTag, reason));
        activity?.SetTag(ReasonTag, reason);
        LogRefused(logger, operation.Id, status, reason);
    }

    public void LacksHandler(string api) => LogLacksHandler(logger, api);

    [LoggerMessage(1, LogLevel.Information, "Refused a request to {Operation} with {Status}: {Reason}.", EventName = "Refused")]
    static partial void LogRefused(ILogger logger, string operation, int status, string reason);

    [LoggerMessage(2, LogLevel.Debug, "Spooled {Bytes} bytes of a request to {Operation} to a temp file.", EventName = "Spooled")]
    static partial void LogSpooled(ILogger logger, string operation, long bytes);

    [LoggerMessage(
        3,
        LogLevel.Error,
        "No {Interface} is registered, so its operations will answer 500. Add its handler with builder.Services.AddScoped.",
        EventName = "NoHandler"
    )]
    static partial void LogLacksHandler(ILogger logger, string @interface);
}
