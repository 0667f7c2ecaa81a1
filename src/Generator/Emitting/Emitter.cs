using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Emitting;

/// <summary>The stage's entry. What users read is kept apart from Wire, which tells the runtime how each type travels.</summary>
internal static class Emitter
{
    public static List<SourceFile> Emit(ApiPlan api, CancellationToken cancellationToken)
    {
        var library = new LibraryNames(api);
        var operations = api.Services.SelectMany(service => service.Operations).ToList();
        var members = api.Models.Sum(model => model.Members.Count);

        // Wire is half of the text, so another core writes it.
        var wire = api.DeclaresTypes ? Task.Run(() => File("Wire", (members * 240) + (operations.Count * 2000), WriteWire)) : null;
        List<SourceFile> files = [];
        if (api.DeclaresTypes)
            files.Add(File("Models", members * 180, WriteModels));
        if (api.DeclaresTypes && api.Services.Count > 0)
            files.Add(File("Operations", operations.Count * 3000, WriteOperations));
        if (api.MapsSpec || api.Services.Any(service => service.MapMethod is not null))
            files.Add(File("Server", 0, source => ServerEmitter.Write(source, api), ServerEmitter.Usings));
        if (api.Services.FirstOrDefault(service => service.BaseClass is not null) is { } served)
            files.Add(File("BaseClass", 0, source => BaseClassEmitter.Write(source, served)));
        if (api.DeclaresTypes && api.Services.Any(service => service.Client is not null))
            files.Add(File("Client", 0, source => ClientEmitter.Write(source, api)));
        if (api.Services.FirstOrDefault(service => service.Registration is not null) is { } registered)
            files.Add(File("Services", 0, source => RegistrationEmitter.Write(source, api, registered), RegistrationEmitter.Usings));
        if (api.Spec.Count > 0)
            files.Add(File("Spec", 0, WriteSpec));
        if (wire is not null)
            files.Add(wire.GetAwaiter().GetResult());
        return files;

        void WriteModels(SourceWriter source)
        {
            Each(source, api.Models, ModelEmitter.Declare);
            Each(source, api.Unions, CasesEmitter.Declare);
            Each(source, api.Enums, (source, plan) => EnumEmitter.Declare(source, plan, api));
            Each(source, api.EnumExtensions, (source, plan) => EnumEmitter.WriteExtensions(source, plan, api));
        }

        void WriteOperations(SourceWriter source)
        {
            Each(source, api.Services, OperationEmitter.WriteInterfaces);
            Each(source, operations, OperationEmitter.Declare);
        }

        void WriteWire(SourceWriter source)
        {
            Each(source, operations, OperationEmitter.Wire);
            Each(source, api.Models, ModelEmitter.Wire);
            Each(source, api.Unions, CasesEmitter.Wire);
            EnumEmitter.WriteValues(source, api);
            DataEmitter.WriteRules(source, api);
            DataEmitter.WriteFingerprint(source);
        }

        void WriteSpec(SourceWriter source)
        {
            DataEmitter.WriteSpec(source, api);
            DataEmitter.WriteFingerprint(source);
        }

        SourceFile File(string name, int likelyLength, Action<SourceWriter> write, params string[] usings)
        {
            var source = new SourceWriter(api, library, likelyLength, [.. usings, .. LibraryNames.Usings]);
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
