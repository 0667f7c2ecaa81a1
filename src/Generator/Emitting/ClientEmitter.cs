using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes clients, senders and their options.</summary>
internal static class ClientEmitter
{
    public static void Write(SourceWriter source, ApiPlan api)
    {
        WriteOptions(source, api);
        foreach (var service in api.Services.Where(service => service.Client is not null))
            WriteClient(source, service, "Api::" + api.Names.ClientOptions);
    }

    static void WriteOptions(SourceWriter source, ApiPlan api)
    {
        source.Gap();
        source.Summary("The credentials and other options of a client.");
        using var type = source.Block($"{source.Visibility} sealed partial class {api.Names.ClientOptions} : Lib::ClientOptions");
        if (api.Credentials.Count == 0)
            return;
        foreach (var credential in api.Credentials)
        {
            source.Summary(credential.Summary);
            source.Line($"public Lib::Credential? {credential.Property} {{ get; set; }}");
            source.Gap();
        }

        using var lookup = source.Block("protected override Lib::Credential? CredentialFor(string scheme) => scheme switch", "};");
        foreach (var credential in api.Credentials)
            source.Line($"{Code.Literal(credential.Scheme)} => {credential.Property},");
        source.Line("_ => null,");
    }

    static void WriteClient(SourceWriter source, ServicePlan service, string options)
    {
        source.Gap();
        source.Summary($"Calls the operations of {service.Interface} over HTTP.");
        using var type = source.Block($"{source.Visibility} sealed partial class {service.Client} : Api::{service.Interface}");
        source.Line("readonly Lib::ApiClient client;");
        WriteConstructors(source, service, options);
        if (!source.UserDeclares(service.Client!, "Create"))
            WriteCreate(source, service, options);
        WriteCopies(source, service);
        foreach (var operation in service.Operations)
            WriteCall(source, operation);
    }

    static void WriteConstructors(SourceWriter source, ServicePlan service, string options)
    {
        var fallback = service.Server is null ? "" : ", else to " + service.Server;
        var server = Code.LiteralOrNull(service.Server);
        source.Gap();
        source.Summary($"Sends to the HttpClient's BaseAddress{fallback}. The HttpClient is never disposed.");
        source.Line(
            $"public {service.Client}(Lib::HttpClient httpClient, {options}? options = null) => client = new(httpClient, options, {server});"
        );
        source.Gap();
        // With one parameter, a caller's target-typed new() could mean either constructor.
        source.Line($"{service.Client}(Lib::ApiClient client, bool _) => this.client = client;");
    }

    static void WriteCreate(SourceWriter source, ServicePlan service, string options)
    {
        source.Gap();
        source.Summary("A client on a handler of the library's, which never takes a credential to another origin when it is redirected.");
        source.Line($"public static Api::{service.Client} Create(Lib::Uri? address = null, {options}? options = null) =>");
        source.Line($"    new(Lib::ApiClient.Create(address, options, {Code.LiteralOrNull(service.Server)}), true);");
    }

    static void WriteCopies(SourceWriter source, ServicePlan service)
    {
        source.Gap();
        source.Summary("A client whose calls report progress, or are edited, as the options say.");
        source.Line($"public Api::{service.Client} With(Lib::CallOptions options) => new(client.With(options), true);");
        if (!service.IsOutbound)
            return;
        source.Gap();
        source.Summary("A sender whose calls go to exactly this address.");
        source.Line($"public Api::{service.Client} To(Lib::Uri address) => new(client.To(address), true);");
    }

    static void WriteCall(SourceWriter source, OperationPlan operation)
    {
        var server = operation.Server is null ? "" : ", " + Code.Literal(operation.Server);
        source.Gap();
        source.Line("/// <inheritdoc/>");
        source.Preface(new(null, operation.Preface.Obsolete));
        source.Line($"public {OperationEmitter.Signature(operation)} =>");
        source.Line(
            $"    client.SendAsync<Api::{operation.Request.Name}, Api::{operation.Response.Name}>(request, cancellationToken{server});"
        );
    }
}
