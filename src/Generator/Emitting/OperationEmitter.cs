using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes interfaces, requests and responses, which the server and the client share.</summary>
internal static class OperationEmitter
{
    public static string Signature(OperationPlan operation) =>
        $"Lib::Task<Api::{operation.Response.Name}> {operation.Method}(Api::{operation.Request.Name} request, Lib::CancellationToken cancellationToken = default)";

    public static void WriteInterfaces(SourceWriter source, ServicePlan service)
    {
        var byInterface = service.Operations.ToLookup(operation => operation.Interface);
        var bases = service.Parts.Count > 0 ? " : " + string.Join(", ", service.Parts) : "";
        WriteInterface(source, service.Interface + bases, service.Summary, byInterface[service.Interface]);
        foreach (var part in service.Parts)
            WriteInterface(source, part, $"The operations of one tag of {service.Interface}.", byInterface[part]);
    }

    public static void Declare(SourceWriter source, OperationPlan operation)
    {
        source.Gap();
        source.Summary($"A request for {Route(operation)}.");
        using (source.Block($"{source.Visibility} sealed partial record {operation.Request.Name}"))
            MemberEmitter.Declare(source, operation.Request.Members);
        if (operation.Body is not null)
            CasesEmitter.Declare(source, operation.Body);
        CasesEmitter.Declare(source, operation.Response);
    }

    public static void Wire(SourceWriter source, OperationPlan operation)
    {
        var request = operation.Request;
        var self = "Api::" + request.Name;
        source.Gap();
        using (source.Block($"partial record {request.Name} : Lib::IRequest<{self}>"))
        {
            TableEmitter.WriteOperation(source, operation);
            MemberEmitter.WriteRow(source, self, request.Members);
            SecretEmitter.WritePrintMembers(source, request.Name, "private", request.Members);
        }

        if (operation.Body is not null)
            CasesEmitter.Wire(source, operation.Body);
        CasesEmitter.Wire(source, operation.Response);
    }

    static string Route(OperationPlan operation) => $"{operation.Table.Method} {operation.Table.Path}";

    static void WriteInterface(SourceWriter source, string head, string? summary, IEnumerable<OperationPlan> operations)
    {
        source.Gap();
        source.Summary(summary);
        using var type = source.Block($"{source.Visibility} partial interface {head}");
        foreach (var operation in operations)
        {
            source.Gap();
            source.Preface(operation.Preface with { Summary = operation.Preface.Summary ?? Route(operation) });
            source.Line(Signature(operation) + ";");
        }
    }
}
