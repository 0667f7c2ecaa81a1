using MultipartGen.Generator.Planning;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes clients, senders and their options.</summary>
internal static class ClientEmitter
{
    public static void Write(SourceWriter source, ApiPlan api)
    {
        WriteOptions(source, api);
        foreach (var service in api.Services.Where(service => service.Client is not null))
            WriteClient(source, service, $"Api::{api.Name}ClientOptions");
    }

    static void WriteOptions(SourceWriter source, ApiPlan api)
    {
        source.Gap();
        source.Summary("The credentials and other options of a client.");
        using var type = source.Block($"{source.Visibility} sealed partial class {api.Name}ClientOptions : Lib::ClientOptions");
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

    static void WriteCreate(SourceWriter source, ServicePlan service, string options)
    {
        var server = service.Server is null ? "null" : Code.Literal(service.Server);
        source.Gap();
        source.Summary("A client on a handler of the library's, which never takes a credential to another origin when it is redirected.");
        source.Line($"public static Api::{service.Client} Create(Lib::Uri? address = null, {options}? options = null) =>");
        source.Line($"    new(Lib::ApiClient.Create(address, options, {server}), true);");
    }

    static void WriteClient(SourceWriter source, ServicePlan service, string options)
    {
        var name = service.Client;
        source.Gap();
        source.Summary($"Calls the operations of {service.Interface} over HTTP.");
        using var type = source.Block($"{source.Visibility} sealed partial class {name} : Api::{service.Interface}");
        source.Line("readonly Lib::ApiClient client;");
        source.Gap();
        source.Summary(
            $"Sends to the HttpClient's BaseAddress{(service.Server is null ? "" : ", else to " + service.Server)}. The HttpClient is never disposed."
        );
        source.Line(
            $"public {name}(Lib::HttpClient httpClient, {options}? options = null) => client = new(httpClient, options, {(service.Server is null ? "null" : Code.Literal(service.Server))});"
        );
        source.Gap();
        source.Line($"{name}(Lib::ApiClient client, bool _) => this.client = client;");
        if (!source.UserDeclares(name!, "Create"))
            WriteCreate(source, service, options);
        source.Gap();
        source.Summary("A client whose calls report progress, or are edited, as the options say.");
        source.Line($"public Api::{name} With(Lib::CallOptions options) => new(client.With(options), true);");
        if (service.IsOutbound)
        {
            source.Gap();
            source.Summary("A sender whose calls go to exactly this address.");
            source.Line($"public Api::{name} To(Lib::Uri address) => new(client.To(address), true);");
        }

        foreach (var operation in service.Operations)
        {
            source.Gap();
            source.Line("/// <inheritdoc/>");
            source.Preface(new(null, operation.Preface.Obsolete));
            source.Line($"public {OperationEmitter.Signature(operation)} =>");
            source.Line(
                $"    client.SendAsync<Api::{operation.Request.Name}, Api::{operation.Response.Name}>(request, cancellationToken{(operation.Server is null ? "" : ", " + Code.Literal(operation.Server))});"
            );
        }
    }
}
