using System.Diagnostics;
using System.IO.Pipelines;
using Fuzz.Subject;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;

namespace Fuzz;

sealed record Request(string Target, string? ContentType, byte[] Body, (string Name, string Value)[]? Headers = null);

/// <summary>The generated endpoints behind ASP.NET Core's routing, called in process.</summary>
static class Server
{
    static readonly Handler Handler = new();
    static readonly ServiceProvider Services = new ServiceCollection()
        .AddLogging()
        .AddMetrics()
        .AddRouting()
        .AddSingleton(new DiagnosticListener("Fuzz"))
        .AddSingleton<ISubjectApi>(Handler)
        .BuildServiceProvider();

    // The threshold is low so that some inputs reach the temp file.
    static readonly RequestDelegate Pipeline = new ApplicationBuilder(Services)
        .UseRouting()
        .UseEndpoints(routes => routes.MapSubjectApi(options => options.MemoryThreshold = 256))
        .Build();

    /// <summary>Sends a request whole and in small blocks. Both must be accepted or refused, and alike.</summary>
    public static void Check(Request request)
    {
        var whole = Send(request, request.Body.Length);
        if (request.Body.Length == 0)
            return;
        var blockSize = 1 + request.Body.Length % 23;
        var split = Send(request, blockSize);
        if (whole != split)
            throw new InvalidOperationException($"{request.Target} gave\n{whole}\nbut in blocks of {blockSize} it gave\n{split}");
    }

    static string Send(Request request, int blockSize)
    {
        var headerSize = request.Headers?.Sum(header => header.Name.Length + header.Value.Length) ?? 0;
        using var answer = new MemoryStream();
        HttpContext context = null!;
        Allowance.Request.Hold(request.Target, request.Body.Length + request.Target.Length + headerSize, () =>
        {
            answer.SetLength(0);
            Handler.Seen.Clear();
            context = CreateContext(request, blockSize, answer);
            Pipeline(context).GetAwaiter().GetResult();
        });

        var status = context.Response.StatusCode;
        if (status is not (200 or 204 or 400 or 413 or 415) && context.GetEndpoint() is not null)
            throw new InvalidOperationException($"{request.Target} answered {status}.");
        return $"{status} {Encoding.UTF8.GetString(answer.ToArray())} {(status < 300 ? Handler.Seen : null)}";
    }

    static DefaultHttpContext CreateContext(Request request, int blockSize, Stream answer)
    {
        var context = new DefaultHttpContext { RequestServices = Services, Response = { Body = answer } };
        var (http, path) = (context.Request, request.Target.Split('?')[0]);
        context.Features.GetRequiredFeature<IHttpRequestFeature>().RawTarget = request.Target;
        context.Features.Set<IRequestBodyPipeFeature>(new BodyFeature(new BlockReader(request.Body, blockSize)));
        (http.Method, http.Path, http.QueryString) = (
            HttpMethods.Post,
            PathString.FromUriComponent(path),
            new(request.Target[path.Length..])
        );
        foreach (var (name, value) in request.Headers ?? [])
            http.Headers.Append(name, value);
        http.ContentType ??= request.ContentType;
        http.ContentLength = request.Body.Length;
        return context;
    }

    sealed record BodyFeature(PipeReader Reader) : IRequestBodyPipeFeature;
}
