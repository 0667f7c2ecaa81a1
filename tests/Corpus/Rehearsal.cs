using System.Reflection;
using System.Runtime.Loader;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace MultipartGen.Corpus;

/// <summary>Starts a generated server on loopback, and calls each of its operations through the generated client.</summary>
/// <param name="hasShadows">Whether the spec was warned that one path gets another's requests.</param>
/// <param name="hasOneWayMembers">Whether the spec has readOnly or writeOnly members, which rightly do not arrive.</param>
sealed class Rehearsal(bool hasShadows, bool hasOneWayMembers)
{
    Exchange exchange = new();

    public List<string> Faults { get; } = [];

    /// <summary>Why calls were refused. Samples know nothing of patterns and bounds, so a refusal is no fault.</summary>
    public List<string> Refusals { get; } = [];

    public int Answered { get; private set; }

    public async Task RunAsync(Stream image)
    {
        var types = AssemblyLoadContext.Default.LoadFromStream(image).GetExportedTypes();
        var api = Named("ISubjectApi");
        var handler = (Handler)DispatchProxy.Create(api, typeof(Handler));
        handler.Answer = AnswerAsync;

        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRoutingCore().AddSingleton(api, handler);
        await using var app = builder.Build();
        app.Use(
            async (http, next) =>
            {
                var current = exchange;
                try
                {
                    await next(http);
                }
                catch (Exception exception)
                {
                    current.Failure = exception;
                    throw;
                }
            }
        );
        app.UseRouting();
        Named("SubjectEndpoints").GetMethod("MapSubjectApi")!.Invoke(null, [app, (Action<ApiOptions>)Configure]);
        await app.StartAsync();

        using var http = new HttpClient(
            new SocketsHttpHandler
            {
                AllowAutoRedirect = false,
                UseProxy = false,
                UseCookies = false,
            }
        );
        (http.BaseAddress, http.Timeout) = (new(app.Urls.First()), TimeSpan.FromSeconds(10));
        var client = Activator.CreateInstance(Named("SubjectClient"), http, null)!;
        foreach (var operation in api.GetMethods())
            await CallAsync(client, operation);

        Type Named(string name) => Array.Find(types, type => type.Name == name && !type.IsNested)!;
    }

    void Configure(ApiOptions options)
    {
        options.EnforceSecurity = false;
        options.OnRefusal = refusal =>
        {
            exchange.Refusal = refusal.Fault.Message;
            return null;
        };
    }

    /// <summary>Tries a full request, and if that is refused, the least one.</summary>
    async Task CallAsync(object client, MethodInfo operation)
    {
        foreach (var optionalDepth in (int[])[3, 0])
        {
            exchange = new();
            if (await FaultAsync(client, operation, new(optionalDepth)) is { } fault)
                Faults.Add($"{operation.Name}: {fault}");
            if (exchange.Refusal is null)
                return;
            Refusals.Add($"{operation.Name}: {exchange.Refusal}");
        }
    }

    async Task<string?> FaultAsync(object client, MethodInfo operation, Samples request)
    {
        var received = "";
        try
        {
            var call = (Task)operation.Invoke(client, [request.Of(operation.GetParameters()[0].ParameterType), CancellationToken.None])!;
            await call;
            var response = call.GetType().GetProperty(nameof(Task<>.Result))!.GetValue(call);
            using (response as IDisposable)
                received = await Samples.ReadAsync(response);
        }
        catch (Exception exception)
        {
            exchange.Failure ??= exception;
        }

        if (exchange.Refusal is not null || IsSamplesFault(exchange.Failure))
            return null;
        if (exchange.Reached is { } reached && reached != operation)
            return hasShadows ? null : $"it reached {reached.Name}";
        if (exchange.Failure is { } failure)
            return $"{failure.GetType().Name}: {failure.Message}";
        if (exchange.Reached is null)
            return "it reached no handler";
        Answered++;
        return hasOneWayMembers ? null : Lost("request", request, exchange.Received) ?? Lost("response", exchange.Response, received);
    }

    // A member that is required one way only looks optional, so a sample may lack it.
    bool IsSamplesFault(Exception? failure) =>
        failure is NoSampleException
        || (hasOneWayMembers && failure?.Message.EndsWith("is required, but it is null.", StringComparison.Ordinal) == true);

    static string? Lost(string what, Samples sent, string received) =>
        sent.Texts.Find(text => !received.Contains(text, StringComparison.Ordinal)) is { } lost ? $"its {what} lost {lost}" : null;

    async Task<object> AnswerAsync(MethodInfo operation, object request)
    {
        (exchange.Reached, exchange.Received) = (operation, await Samples.ReadAsync(request));
        return exchange.Response.Of(operation.ReturnType.GenericTypeArguments[0]);
    }

    sealed class Exchange
    {
        public Samples Response { get; } = new(optionalDepth: 4);
        public MethodInfo? Reached { get; set; }
        public string Received { get; set; } = "";
        public string? Refusal { get; set; }
        public Exception? Failure { get; set; }
    }
}
