using MultipartGen.Generator.Planning;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes interfaces, requests and responses, which the server and the client share.</summary>
internal static class OperationEmitter
{
    public static string Signature(OperationPlan operation) =>
        $"Lib::Task<Api::{operation.Response.Name}> {operation.Method}(Api::{operation.Request.Name} request, Lib::CancellationToken cancellationToken = default)";

    public static void WriteInterfaces(SourceWriter source, ServicePlan service)
    {
        var byInterface = service.Operations.ToLookup(operation => operation.Interface);
        foreach (var name in service.Parts.Prepend(service.Interface))
        {
            var isWhole = name == service.Interface;
            source.Gap();
            source.Summary(isWhole ? service.Summary : $"The operations of one tag of {service.Interface}.");
            using var type = source.Block(
                $"{source.Visibility} partial interface {name}{(isWhole && service.Parts.Count > 0 ? " : " + string.Join(", ", service.Parts) : "")}"
            );
            foreach (var operation in byInterface[name])
            {
                source.Gap();
                source.Preface(operation.Preface with { Summary = operation.Preface.Summary ?? operation.Route });
                source.Line(Signature(operation) + ";");
            }
        }
    }

    public static void Declare(SourceWriter source, OperationPlan operation)
    {
        source.Gap();
        source.Summary($"A request for {operation.Route}.");
        using (source.Block($"{source.Visibility} sealed partial record {operation.Request.Name}"))
            MemberEmitter.Declare(source, operation.Request.Members);
        if (operation.Body is not null)
            CasesEmitter.Declare(source, operation.Body);
        CasesEmitter.Declare(source, operation.Response);
    }

    public static void Wire(SourceWriter source, OperationPlan operation)
    {
        var request = operation.Request;
        source.Gap();
        using (source.Block($"partial record {request.Name} : Lib::IRequest<Api::{request.Name}>"))
        {
            using (source.Block($"static Lib::Operation Lib::IRequest<Api::{request.Name}>.Describe() => new({request.Arguments})", "};"))
            {
                foreach (var setting in request.Settings)
                    source.Line(setting + ",");
                foreach (var list in request.Lists)
                    WriteList(source, list);
            }

            MemberEmitter.WriteRow(source, request.Name, request.Members);
            SecretEmitter.WritePrintMembers(source, request.Name, "private", request.Members);
        }

        if (operation.Body is not null)
            CasesEmitter.Wire(source, operation.Body);
        CasesEmitter.Wire(source, operation.Response);
    }

    static void WriteList(SourceWriter source, ListSetting list)
    {
        if (list.Items is [var only])
        {
            source.Line($"{list.Property} = [{only}],");
            return;
        }

        using var items = source.Block($"{list.Property} =", "],", "[");
        foreach (var item in list.Items)
            source.Line(item + ",");
    }
}
