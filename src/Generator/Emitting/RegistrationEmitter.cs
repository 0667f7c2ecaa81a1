using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes the method that registers a client. It is the only generated code that needs Microsoft.Extensions.Http.</summary>
internal static class RegistrationEmitter
{
    const string Services = "global::Microsoft.Extensions.DependencyInjection";

    public static string[] Usings { get; } =
        ["Microsoft.Extensions.DependencyInjection", "Microsoft.Extensions.DependencyInjection.Extensions"];

    public static void Write(SourceWriter source, ApiPlan api, ServicePlan service)
    {
        var client = "Api::" + service.Client;
        var options = "Api::" + api.Names.ClientOptions;
        var method = "Add" + service.Client;
        if (source.UserDeclares("IServiceCollection", method))
            return;
        source.Gap();
        using var type = source.Block($"{source.Visibility} static partial class {service.Registration}");
        source.Summary(
            $"Registers {service.Client}, also as {service.Interface} unless the app has one, on a handler that never takes a credential to another origin."
        );
        using var body = source.Block(
            $"public static {Services}.IHttpClientBuilder {method}(this {Services}.IServiceCollection services, Lib::Action<{options}>? configure = null)"
        );
        source.Line("if (configure is not null) services.Configure(configure);");
        source.Line($"services.TryAddTransient<Api::{service.Interface}>(static provider => provider.GetRequiredService<{client}>());");
        source.Line($"return services.AddHttpClient({Code.Literal($"{api.Namespace}.{service.Client}")})");
        source.Line("    .ConfigurePrimaryHttpMessageHandler(static () => Lib::ApiClient.CreateHandler())");
        source.Line("    .RedactLoggedHeaders(static _ => true)");
        source.Line(
            $"    .AddTypedClient(static (http, provider) => new {client}(http, provider.GetRequiredService<global::Microsoft.Extensions.Options.IOptions<{options}>>().Value));"
        );
    }
}
