using MultipartGen.Generator.Planning;

namespace MultipartGen.Generator.Emitting;

internal sealed record SourceFile(string Name, string Text);

/// <summary>The stage's entry. What users read is kept apart from Wire, which tells the runtime how each type travels.</summary>
internal static class Emitter
{
    public static IEnumerable<SourceFile> Emit(ApiPlan api, CancellationToken cancellationToken)
    {
        var library = new LibraryNames(api);
        var operations = api.Services.SelectMany(service => service.Operations).ToList();
        yield return File("Models", source =>
        {
            Each(source, api.Models, ModelEmitter.Declare);
            Each(source, api.Unions, CasesEmitter.Declare);
            Each(source, api.Enums, EnumEmitter.Declare);
            EnumEmitter.WriteExtensions(source, api);
        });
        if (api.Services.Count > 0)
        {
            yield return File("Operations", source =>
            {
                Each(source, api.Services, OperationEmitter.WriteInterfaces);
                Each(source, operations, OperationEmitter.Declare);
            });
        }

        yield return File("Wire", source =>
        {
            Each(source, operations, OperationEmitter.Wire);
            Each(source, api.Models, ModelEmitter.Wire);
            Each(source, api.Unions, CasesEmitter.Wire);
            Each(source, api.Enums, EnumEmitter.Wire);
            DataEmitter.WriteRules(source, api);
        });
        if (api.MapsSpec || api.Services.Any(service => service.MapMethod is not null))
            yield return File(
                "Server",
                source => ServerEmitter.Write(source, api),
                "Microsoft.AspNetCore.Builder",
                "Microsoft.AspNetCore.Routing"
            );
        if (api.Services.Any(service => service.Client is not null))
            yield return File("Client", source => ClientEmitter.Write(source, api));
        if (api.Spec.Count > 0)
            yield return File("Spec", source => DataEmitter.WriteSpec(source, api));

        SourceFile File(string name, Action<SourceWriter> write, params string[] usings)
        {
            var source = new SourceWriter(api, library, [.. usings, .. LibraryNames.Usings]);
            write(source);
            return new(name, source.ToString());
        }

        void Each<T>(SourceWriter source, IEnumerable<T> plans, Action<SourceWriter, T> write)
        {
            foreach (var plan in plans)
            {
                cancellationToken.ThrowIfCancellationRequested();
                write(source, plan);
            }
        }
    }
}
