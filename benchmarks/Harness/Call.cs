using System.Buffers;
using System.IO.Pipelines;
using Microsoft.AspNetCore.Http.Features;

namespace Benchmarks;

/// <summary>One request to a whole endpoint, in process. Each run fails unless the endpoint did all of its work.</summary>
sealed class Call(string route, Payload payload)
{
    static readonly WebApplication App = Apps.InProcess();

    readonly Endpoint endpoint = ((IEndpointRouteBuilder)App)
        .DataSources.SelectMany(source => source.Endpoints)
        .OfType<RouteEndpoint>()
        .Single(found => found.RoutePattern.RawText == route);
    readonly ResponseBuffer response = new();

    public async Task RunAsync()
    {
        var exchange = new Exchange(payload.Body);
        var context = new DefaultHttpContext { RequestServices = App.Services };
        context.Features.Set<IHttpResponseFeature>(exchange);
        context.Features.Set<IRequestBodyPipeFeature>(exchange);
        context.Features.Set<IHttpRequestBodyDetectionFeature>(exchange);
        context.Features.Set<IHttpResponseBodyFeature>(response);
        context.SetEndpoint(endpoint);
        var request = context.Request;
        (request.Method, request.ContentType, request.ContentLength, request.Body) = (
            HttpMethods.Post,
            payload.ContentType,
            payload.Body.Length,
            exchange.Reader.AsStream()
        );
        response.Reset();
        Sink.Shared.Count = 0;

        await endpoint.RequestDelegate!(context);
        await exchange.CompleteAsync();

        if (
            context.Response.StatusCode is not (200 or 204)
            || Sink.Shared.Count != payload.Work
            || !response.Written.SequenceEqual(payload.Answer)
        )
            throw new InvalidOperationException(
                $"{route} answered {context.Response.StatusCode} with {response.Written.Length} bytes, and did {Sink.Shared.Count} of {payload.Work} units of work."
            );
    }

    sealed class Exchange(ReadOnlySequence<byte> body) : HttpResponseFeature, IRequestBodyPipeFeature, IHttpRequestBodyDetectionFeature
    {
        Stack<(Func<object, Task> Callback, object State)>? cleanups;

        public PipeReader Reader { get; } = new BlockReader(body);

        public bool CanHaveBody => true;

        // ASP.NET Core deletes its temp files this way, and that is part of its time.
        public override void OnCompleted(Func<object, Task> callback, object state) => (cleanups ??= []).Push((callback, state));

        public async Task CompleteAsync()
        {
            while (cleanups is not null && cleanups.TryPop(out var cleanup))
                await cleanup.Callback(cleanup.State);
        }
    }
}
