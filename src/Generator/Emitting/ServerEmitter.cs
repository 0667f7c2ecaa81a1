using MultipartGen.Generator.Common;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes the Map methods. They are the only generated code that needs ASP.NET Core.</summary>
internal static class ServerEmitter
{
    const int LongestSummary = 200;

    public static string[] Usings { get; } = ["Microsoft.AspNetCore.Builder", "Microsoft.AspNetCore.Routing"];

    public static void Write(SourceWriter source, ApiPlan api)
    {
        source.Gap();
        // A missing type's error leads here.
        if (!api.DeclaresTypes)
            source.Line(
                "// The types come from a referenced library. Its OpenApiSpec item needs this one's Name, Namespace and InterfacePerTag."
            );
        using var type = source.Block($"{source.Visibility} static partial class {api.Names.Endpoints}");
        foreach (var service in api.Services.Where(service => service.MapMethod is not null))
            WriteMap(source, service);
        if (!api.MapsSpec)
            return;
        source.Gap();
        source.Summary("Serves the spec at a path, and the files that it refers to beside it.");
        source.Line(
            $"public static Lib::IEndpointConventionBuilder Map{api.Names.Spec}(this Lib::IEndpointRouteBuilder endpoints, string path = {Code.Literal("/" + Uri.EscapeDataString(api.Spec[0].Name))}) =>"
        );
        source.Line($"    Lib::ApiEndpoints.MapSpec(endpoints, path, Api::{api.Names.Spec}.Files);");
    }

    static void WriteMap(SourceWriter source, ServicePlan service)
    {
        source.Gap();
        source.Summary($"Maps the operations of {service.Interface}. Each request gets its handler from the request's services.");
        using var method = source.Block(
            $"public static Lib::IEndpointConventionBuilder {service.MapMethod}(this Lib::IEndpointRouteBuilder endpoints, Lib::Action<Lib::ApiOptions>? configure = null)"
        );
        source.Line("var api = new Lib::ApiEndpoints(endpoints, configure);");
        foreach (var operation in service.Operations)
        {
            var order = operation.Order > 0 ? $", order: {Invariant.Text(operation.Order)}" : "";
            source.Line(
                $"api.Map<Api::{operation.Interface}, Api::{operation.Request.Name}, Api::{operation.Response.Name}>(static (handler, request, token) => handler.{operation.Method}(request, token){order});"
            );
            WriteDescription(source, operation.Preface);
        }

        source.Line("return api.Finish();");
    }

    // Only the first line, since an assembly's strings may take 16 MiB in all and large specs have more prose than that.
    static void WriteDescription(SourceWriter source, Preface preface)
    {
        var line = preface.Summary?.Trim().Split('\n')[0].TrimEnd();
        var summary = line is { Length: > 0 and <= LongestSummary } ? line : null;
        if (summary is not null || preface.Obsolete)
            source.Line($"api.Describe({Code.LiteralOrNull(summary)}{(preface.Obsolete ? ", isDeprecated: true" : "")});");
    }
}
